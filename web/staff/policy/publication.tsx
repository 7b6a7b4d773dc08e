import type { ReactNode } from 'react';
import type { PublishedPolicy } from '../../../client/index.js';
import { Time } from '../../components/time.js';

/** Says when a policy was published, and by whom. */
export function Publication({ policy: { publishedAt, publishedBy } }: { policy: PublishedPolicy }): ReactNode {
  return (
    <>
      {publishedAt && <Time at={publishedAt} />}{' '}
      {publishedBy ? (
        <>
          by <bdi>{publishedBy.name}</bdi>
        </>
      ) : (
        'from the command line'
      )}
    </>
  );
}
