import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import mark from '../styles/logo.svg';

/** `compact` leaves the name out on a phone. */
export function Brand({ compact }: { compact?: boolean }): ReactNode {
  return (
    <Link to="/" className="brand" aria-label="Vendor onboarding">
      <img src={mark} width={22} height={22} alt="" />
      <Box component="span" visibleFrom={compact ? 'xs' : undefined}>
        Vendor onboarding
      </Box>
    </Link>
  );
}
