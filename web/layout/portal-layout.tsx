import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useNoticeOfUnsentTyping } from '../applicant/draft/form-ended.js';
import { membershipsQuery } from '../data/user-queries.js';
import { LanguageMenu } from '../languages/language-menu.js';
import { t } from '../languages/translate.js';
import { AccountMenu } from './account-menu.js';
import { Brand } from './brand.js';
import { Content, SkipLink } from './content.js';

export function PortalLayout(): ReactNode {
  useNoticeOfUnsentTyping();
  const hasVendor = Boolean(useQuery(membershipsQuery).data?.length);
  return (
    <>
      <SkipLink />
      <header className="top-bar">
        <div>
          <Brand compact={hasVendor} />
          {hasVendor && (
            <Group component="nav" aria-label={t('nav.main')} gap={4} ml="auto" wrap="nowrap">
              <NavLink className="nav-link" to="/vendor">
                {t('nav.vendor')}
              </NavLink>
              <NavLink className="nav-link" to="/application">
                {t('nav.application')}
              </NavLink>
            </Group>
          )}
          <Group gap={0} wrap="nowrap" flex="none">
            <LanguageMenu compact />
            <AccountMenu />
          </Group>
        </div>
      </header>
      <Content className="portal" />
    </>
  );
}
