import type { ReactNode } from 'react';
import type { Submission } from '../../client/index.js';
import { Facts } from './panel.js';
import { Prose } from './text.js';

export type Business = Omit<Submission, 'answers' | 'policyVersion'>;

export const businessLabels: Business = {
  businessName: 'Business name',
  slug: 'Shop address',
  businessEmail: 'Business email',
  businessPhone: 'Phone',
  businessDescription: 'Description',
};

/** Staff also meet the API's word, in flags, searches and exports. */
export const staffLabels = { ...businessLabels, slug: 'Slug' };

interface BusinessFactsProps {
  business: Business;
  labels?: Business;
  /** For a page whose title is not the business's name. */
  named?: boolean;
}

export function BusinessFacts({ business, labels = businessLabels, named }: BusinessFactsProps): ReactNode {
  return (
    <Facts
      facts={{
        [labels.businessName]: named && <bdi>{business.businessName}</bdi>,
        [labels.slug]: business.slug,
        [labels.businessEmail]: <bdi>{business.businessEmail}</bdi>,
        [labels.businessPhone]: <bdi>{business.businessPhone}</bdi>,
        [labels.businessDescription]: <Prose>{business.businessDescription}</Prose>,
      }}
    />
  );
}
