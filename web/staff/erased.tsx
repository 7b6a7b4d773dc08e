import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Notice } from '../components/notice.js';
import { isErasedUser } from '../data/erased.js';
import { useUser } from '../data/session.js';

export function ErasedNotice({ what }: { what: 'application' | 'vendor' }): ReactNode {
  return (
    <Notice tone="neutral" title={`This ${what} has been erased`}>
      Its details, answers and files are gone. Only states and times are left.
    </Notice>
  );
}

export function ErasureLink({ user }: { user: { id: string; name: string; email: string } }): ReactNode {
  if (!useUser().may.administer) return null;
  return isErasedUser(user) ? (
    <Anchor component={Link} to={`/erasure/${encodeURIComponent(user.id)}`} size="xs">
      See the erasure
    </Anchor>
  ) : (
    <Anchor component={Link} to="/erasure" state={{ email: user.email }} size="xs" aria-label={`Erase ${user.name}…`}>
      Erase…
    </Anchor>
  );
}
