import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../../data/api.js';
import { Flags } from '../flags/flags.js';

/** No reviewer has seen the flags of an imported vendor's application. */
export function ImportFlags({ applicationId }: { applicationId: string }): ReactNode {
  const { data: application } = useQuery({
    queryKey: ['vendor-application', applicationId],
    queryFn: ({ signal }) => api.review.get(applicationId, { signal }),
  });
  return application?.reviewedBy === 'import' && <Flags application={application} />;
}
