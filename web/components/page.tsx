import { Anchor, Box, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, type To } from 'react-router';
import { siteName } from '../data/setup.js';

interface PageProps {
  title: string;
  /** Shown beside the title. */
  status?: ReactNode;
  lead?: ReactNode;
  above?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, status, lead, above, actions, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · ${siteName}`);
  return (
    <Stack gap="md">
      {above}
      <Group justify="space-between" align="flex-start" mb={4}>
        <Box flex="1 1 12rem" miw={0}>
          <Group gap="4px 10px" mih={36}>
            <Title>
              <bdi>{title}</bdi>
            </Title>
            {status}
          </Group>
          {lead && <Text c="dimmed">{lead}</Text>}
        </Box>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

export function BackLink({ to, children }: { to: To; children: string }): ReactNode {
  return (
    <Anchor component={Link} to={to} c="dimmed" display="flex" w="fit-content" style={{ alignItems: 'center', gap: 6 }}>
      <ArrowLeft size={14} />
      {children}
    </Anchor>
  );
}
