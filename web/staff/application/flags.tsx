import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { ApplicationDetail, Flag } from '../../../client/index.js';
import { ActionButton } from '../../parts/action.js';
import { Notice } from '../../parts/notice.js';
import { api } from '../../service/api.js';

function RelatedApplications({ ids }: { ids: string[] }): ReactNode {
  const { data } = useQuery({
    queryKey: ['related', ids],
    queryFn: ({ signal }) => api.review.list({ filters: [{ field: 'id', operator: 'in', value: ids }] }, { signal }),
  });
  return data?.data.map(({ id, businessName, status }) => (
    <Link key={id} to={`/review/${id}`}>
      <bdi>{businessName}</bdi> ({status})
    </Link>
  ));
}

function Related({ flag: { code, relatedIds } }: { flag: Flag }): ReactNode {
  if (code === 'own_application') return null;
  return code === 'slug_taken' ? (
    <Link to={`/vendors/${relatedIds[0]}`}>See that vendor</Link>
  ) : (
    <RelatedApplications ids={relatedIds} />
  );
}

interface FlagsProps {
  application: ApplicationDetail;
  onSlugTaken?(): Promise<void>;
}

export function Flags({ application, onSlugTaken }: FlagsProps): ReactNode {
  return application.flags.map((flag) => (
    <Notice
      key={flag.code}
      tone="warn"
      action={
        flag.code === 'slug_taken' && onSlugTaken && <ActionButton act={onSlugTaken}>Ask for another slug</ActionButton>
      }
    >
      <Group gap="0 8px">
        {flag.message}
        <Related flag={flag} />
      </Group>
    </Notice>
  ));
}
