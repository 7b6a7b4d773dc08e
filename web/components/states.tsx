import { Button, Skeleton, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { CloudOff, type LucideIcon, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeFailure, statusOf } from '../data/errors.js';
import { t } from '../languages/translate.js';
import { Notice } from './notice.js';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, action, children }: EmptyProps): ReactNode {
  return (
    <Stack align="center" ta="center" gap={4} px="md" py={48}>
      <Icon size={24} strokeWidth={1.5} color="var(--dimmed)" />
      <Text fw={600} mt={8}>
        {title}
      </Text>
      <Text c="dimmed" maw={380} mb={action ? 12 : 0}>
        {children}
      </Text>
      {action}
    </Stack>
  );
}

export function Loading(): ReactNode {
  return (
    <Stack role="status" aria-label={t('page.loading')} aria-busy p="md" gap="lg">
      {['35%', '90%', '75%', '55%'].map((width) => (
        <Skeleton key={width} height={14} width={width} />
      ))}
    </Stack>
  );
}

export function StaleNotice({ error }: { error: Error }): ReactNode {
  return (
    <Notice tone="warn" title={t('page.stale')}>
      {describeFailure(error)}
    </Notice>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children(data: Data): ReactNode;
}

/** Shows a query's data, or why there is none. Data stays on screen when a refetch fails. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const { data, error, isFetching, refetch } = query;
  if (data !== undefined) {
    return (
      <>
        {error && (
          <div style={{ marginBottom: '1rem' }}>
            <StaleNotice error={error} />
          </div>
        )}
        {children(data)}
      </>
    );
  }
  if (!error) return <Loading />;
  if (statusOf(error) === 404)
    return (
      <Empty icon={SearchX} title={t('page.notFound')}>
        {describeFailure(error)}
      </Empty>
    );
  const retry = (
    <Button variant="default" loading={isFetching} onClick={() => void refetch()}>
      {t('common.tryAgain')}
    </Button>
  );
  return (
    <div role="alert">
      <Empty icon={CloudOff} title={t('page.notLoaded')} action={retry}>
        {describeFailure(error)}
      </Empty>
    </div>
  );
}

interface LoadedRowsProps<Item> {
  query: UseQueryResult<Item[]>;
  empty: ReactNode;
  children(item: Item): ReactNode;
}

export function LoadedRows<Item>({ query, empty, children }: LoadedRowsProps<Item>): ReactNode {
  return (
    <Loaded query={query}>
      {(items) => (items.length === 0 ? empty : <ul className="rows">{items.map(children)}</ul>)}
    </Loaded>
  );
}
