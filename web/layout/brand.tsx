import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { setup, siteName } from '../data/setup.js';
import mark from '../styles/logo.svg';

/** `compact` leaves the name out on a phone. */
export function Brand({ compact }: { compact?: boolean }): ReactNode {
  return (
    <Link to="/" className="brand" aria-label={siteName}>
      {setup.logoUrl ? (
        <img src={setup.logoUrl} className="logo" alt="" />
      ) : (
        <img src={mark} width={22} height={22} alt="" />
      )}
      <Box component="bdi" className="one-line" visibleFrom={compact ? 'xs' : undefined}>
        {siteName}
      </Box>
    </Link>
  );
}
