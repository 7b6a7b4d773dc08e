import type { Business } from '../../components/business.js';

/** Staff also meet the API's word for a slug, in flags, searches and exports. */
export const staffLabels: Business = {
  businessName: 'Business name',
  slug: 'Slug',
  businessEmail: 'Business email',
  businessPhone: 'Phone',
  businessDescription: 'Description',
};
