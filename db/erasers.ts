import { erasedEmail, erasedSlug, erasedText, withoutNameOf, withoutPersonal } from '../domain/privacy/erased.js';
import type { Eraser, Erasing } from './personal-data.js';

/** Blanks personal text or JSON. Null stays null. */
export const blanked: Eraser = (value) => withoutPersonal(value);

/** Blanks each value of an object whose keys come from the policy, since such a key does not tell what is personal. */
export const blankedByKey: Eraser = (byKey: object) =>
  Object.fromEntries(Object.entries(byKey).map(([key, value]) => [key, withoutPersonal(value)]));

export const unnamed: Eraser = (value, _row, { userId }) => withoutNameOf(userId, value);

/** The columns that an application and its vendor share. */
export const erasedBusiness: Erasing['set'] = {
  business_name: erasedText,
  slug: (_slug, row) => `${erasedSlug}-${String(row.application_id ?? row.id)}`,
  business_email: erasedEmail,
  business_phone: erasedText,
  business_description: erasedText,
  sort_name: erasedText.toLowerCase(),
  search_text: '',
  answers: {},
  sealed_answers: {},
};
