import { Anchor, Center, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { siteName } from '../data/setup.js';
import { LanguageMenu } from '../languages/language-menu.js';
import { t } from '../languages/translate.js';
import { Brand } from '../layout/brand.js';

interface AuthLayoutProps {
  title: string;
  lead?: ReactNode;
  footer?: ReactNode;
  children?: ReactNode;
}

/** The frame of the pages that need no session. */
export function AuthLayout({ title, lead, footer, children }: AuthLayoutProps): ReactNode {
  useDocumentTitle(`${title} · ${siteName}`);
  return (
    <main className="auth-layout">
      <Center mb="xl">
        <Brand />
      </Center>
      <Stack className="panel" p={{ base: 'lg', xs: 28 }} gap="lg">
        <div>
          <Title>{title}</Title>
          {lead && (
            <Text c="dimmed" mt={4}>
              {lead}
            </Text>
          )}
        </div>
        {children}
      </Stack>
      {footer && (
        <Text c="dimmed" ta="center" mt="lg">
          {footer}
        </Text>
      )}
      <Center mt="md">
        <LanguageMenu />
      </Center>
    </main>
  );
}

/** A link that keeps `next`, the page that the user came for, in the URL. */
export function AuthLink({ to, children }: { to: string; children: string }): ReactNode {
  const next = new URLSearchParams(useLocation().search).get('next');
  return (
    <Anchor component={Link} to={next ? `${to}?${new URLSearchParams({ next })}` : to} fw={500}>
      {children}
    </Anchor>
  );
}

export function ForgotPasswordLink(): ReactNode {
  return (
    <Center>
      <AuthLink to="/forgot-password">{t('signIn.forgot')}</AuthLink>
    </Center>
  );
}

export function useInvitationHint(): string | undefined {
  const next = new URLSearchParams(useLocation().search).get('next');
  return next?.startsWith('/invitations/') ? t('account.invitationHint') : undefined;
}
