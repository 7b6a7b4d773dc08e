import type { Application, Vendor } from '../../client/index.js';

// The API tells of an erasure only by the values that it leaves behind.

/** Anyone can type such values, so what is still open never counts. */
export function isErased(business: Application | Vendor): boolean {
  const { status, slug, businessEmail } = business;
  const applicationId = 'applicationId' in business ? business.applicationId : business.id;
  const readsErased = businessEmail === 'erased@erased.invalid' && slug === `erased-${applicationId}`;
  return readsErased && !['pending', 'active', 'suspended'].includes(status);
}

export function isErasedUser({ email }: { email: string }): boolean {
  return email.endsWith('@erased');
}
