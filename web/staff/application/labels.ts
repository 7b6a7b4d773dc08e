import type { Business } from '../../components/business.js';

/** Staff see "slug", the API's word, since they also meet it in flags, searches and exports. */
export const staffLabels: Business = {
  businessName: 'Business name',
  slug: 'Slug',
  businessEmail: 'Business email',
  businessPhone: 'Phone',
  businessDescription: 'Description',
};
