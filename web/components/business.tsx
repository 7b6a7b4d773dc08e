import type { ReactNode } from 'react';
import type { Submission } from '../../client/index.js';
import { Facts } from './panel.js';
import { Prose } from './text.js';

export const businessLabels: Record<keyof Submission, string> = {
  businessName: 'Business name',
  slug: 'Slug',
  businessEmail: 'Business email',
  businessPhone: 'Phone',
  businessDescription: 'Description',
};

export function BusinessFacts({ business }: { business: Submission }): ReactNode {
  return (
    <Facts
      facts={{
        [businessLabels.slug]: business.slug,
        [businessLabels.businessEmail]: <bdi>{business.businessEmail}</bdi>,
        [businessLabels.businessPhone]: <bdi>{business.businessPhone}</bdi>,
        [businessLabels.businessDescription]: <Prose>{business.businessDescription}</Prose>,
      }}
    />
  );
}
