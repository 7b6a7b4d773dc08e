import type { ReactNode } from 'react';
import type { Submission } from '../../client/index.js';
import { t } from '../languages/translate.js';
import { Facts } from './panel.js';
import { Prose } from './text.js';

export type Business = Omit<Submission, 'answers' | 'policyVersion' | 'draft'>;

export function businessLabels(): Business {
  return {
    businessName: t('business.businessName'),
    slug: t('business.slug'),
    businessEmail: t('business.businessEmail'),
    businessPhone: t('business.businessPhone'),
    businessDescription: t('business.businessDescription'),
  };
}

interface BusinessFactsProps {
  business: Business;
  labels?: Business;
  /** For a page whose title is not the business's name. */
  named?: boolean;
}

export function BusinessFacts({ business, labels = businessLabels(), named }: BusinessFactsProps): ReactNode {
  return (
    <Facts
      facts={{
        [labels.businessName]: named && <bdi>{business.businessName}</bdi>,
        [labels.slug]: business.slug,
        [labels.businessEmail]: <bdi>{business.businessEmail}</bdi>,
        [labels.businessPhone]: business.businessPhone && <bdi>{business.businessPhone}</bdi>,
        [labels.businessDescription]: business.businessDescription && <Prose>{business.businessDescription}</Prose>,
      }}
    />
  );
}
