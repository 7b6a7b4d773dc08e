import '../styles/console.css';
import '../styles/verification.css';
import { Box, Burger, Drawer, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import {
  Building2,
  CalendarClock,
  ChartColumn,
  Eraser,
  FileDiff,
  FileText,
  FileUp,
  Inbox,
  KeyRound,
  ListChecks,
  type LucideIcon,
  Mail,
  Scale,
  ScanSearch,
  ShieldCheck,
  Store,
  Users,
  Webhook,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NavLink, useLocation } from 'react-router';
import { Hint } from '../components/text.js';
import { useUser } from '../data/session.js';
import { membershipsQuery } from '../data/user-queries.js';
import { useCounts } from '../staff/counts.js';
import { useOpenHitCount } from '../staff/sanctions/hits/hit-queries.js';
import { AccountMenu } from './account-menu.js';
import { Brand } from './brand.js';
import { Content, SkipLink } from './content.js';

const portalPages = /^\/(apply|application|vendor|invitations\/.*)$/;

function Navigation({ onFollow }: { onFollow?(): void }): ReactNode {
  const { may } = useUser();
  const counts = useCounts();
  const openHits = useOpenHitCount();
  const hasVendor = Boolean(useQuery(membershipsQuery).data?.length);
  const heading = (text: string): ReactNode => (
    <Hint fw={500} px={10} mt="md" mb={4}>
      {text}
    </Hint>
  );
  const link = (to: string, Icon: LucideIcon, label: string, count?: number): ReactNode => (
    <NavLink className="nav-link" to={to} onClick={onFollow}>
      <Icon size={16} strokeWidth={1.75} />
      {label}
      {count ? <span className="count">{count.toLocaleString('en')}</span> : null}
    </NavLink>
  );
  return (
    <Stack component="nav" aria-label="Main" gap={2} flex={1}>
      {link('/review', Inbox, 'Queue', counts?.awaiting.reviewer)}
      {link('/changes', FileDiff, 'Changes', counts?.vendorsWithProposals)}
      {link('/checks', ShieldCheck, 'Checks')}
      {link('/sanctions', ScanSearch, 'Sanctions', openHits)}
      {link('/appeals', Scale, 'Appeals', counts?.openAppeals)}
      {link('/expiring', CalendarClock, 'Expiring')}
      {link('/vendors', Store, 'Vendors')}
      {link('/overview', ChartColumn, 'Overview')}
      {link('/policy', ListChecks, 'Policy')}
      {link('/mail', Mail, 'Unsent mail', counts?.failedMail)}
      {may.administer && (
        <>
          {heading('Administration')}
          {link('/staff', Users, 'Staff')}
          {link('/api-keys', KeyRound, 'API keys')}
          {link('/webhooks', Webhook, 'Webhooks')}
          {link('/imports', FileUp, 'Import')}
          {link('/erasure', Eraser, 'Erasure')}
        </>
      )}
      {heading('Your business')}
      {link('/application', FileText, 'Your application')}
      {hasVendor && link('/vendor', Building2, 'Your vendor')}
    </Stack>
  );
}

export default function ConsoleLayout(): ReactNode {
  const [menuOpen, setMenuOpen] = useState(false);
  const close = (): void => setMenuOpen(false);
  const { pathname } = useLocation();
  return (
    <>
      <SkipLink />
      <header className="sidebar">
        <Brand />
        <Navigation />
        <AccountMenu named />
      </header>
      <Box component="header" className="top-bar" hiddenFrom="md">
        <Box maw="none">
          <Burger size="sm" aria-label="Open the menu" onClick={() => setMenuOpen(true)} />
          <Brand />
          <AccountMenu />
        </Box>
      </Box>
      <Drawer opened={menuOpen} onClose={close} size={280} title="Menu" closeButtonProps={{ 'aria-label': 'Close' }}>
        <Navigation onFollow={close} />
      </Drawer>
      <div className="beside-sidebar">
        <Content className={portalPages.test(pathname) ? 'portal' : 'console'} />
      </div>
    </>
  );
}
