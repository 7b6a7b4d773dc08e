import type { Flag } from '../../../client/index.js';

/** Short names for a row of the queue, which has no room for a flag's sentence. */
export const flagNames: Record<Flag['code'], string> = {
  slug_taken: 'Slug taken',
  slug_wanted: 'Slug wanted',
  same_email: 'Same email',
  same_phone: 'Same phone',
  same_name: 'Same name',
  similar_name: 'Similar name',
  same_answer: 'Same answer',
  same_document: 'Same document',
  earlier_rejections: 'Rejected before',
  own_application: 'Your own',
  applicant_banned: 'Applicant banned',
  linked_to_suspended: 'Linked to suspended vendor',
};

export function isSevere({ code }: Flag): boolean {
  return code === 'applicant_banned' || code === 'linked_to_suspended';
}
