import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { membershipsQuery } from '../data/user-queries.js';
import { AccountMenu } from './account-menu.js';
import { Brand } from './brand.js';
import { Content, SkipLink } from './content.js';

export function PortalLayout(): ReactNode {
  const hasVendor = Boolean(useQuery(membershipsQuery).data?.length);
  return (
    <>
      <SkipLink />
      <header className="top-bar">
        <div>
          <Brand compact={hasVendor} />
          {hasVendor && (
            <Group component="nav" aria-label="Main" gap={4} ml="auto" wrap="nowrap">
              <NavLink className="nav-link" to="/vendor">
                Vendor
              </NavLink>
              <NavLink className="nav-link" to="/application">
                Application
              </NavLink>
            </Group>
          )}
          <AccountMenu />
        </div>
      </header>
      <Content className="portal" />
    </>
  );
}
