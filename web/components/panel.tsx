import { Box, Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';

interface PanelProps {
  title?: string;
  action?: ReactNode;
  /** For tables and rows, which reach the panel's edges. */
  flush?: boolean;
  /** The children are `Row`s, and nothing else. */
  rows?: boolean;
  children: ReactNode;
}

export function Panel({ title, action, flush, rows, children }: PanelProps): ReactNode {
  return (
    <section className="panel" aria-label={title}>
      {title && (
        <Group justify="space-between" px="md" py={6} mih={48} style={{ borderBottom: '1px solid var(--line)' }}>
          <Title order={2}>{title}</Title>
          {action}
        </Group>
      )}
      <Box p={flush || rows ? 0 : 'md'}>{rows ? <ul className="rows">{children}</ul> : children}</Box>
    </section>
  );
}

/** An item of a `<dl className="facts">`. */
export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>
        <bdi>{label}</bdi>
      </dt>
      <dd>{children}</dd>
    </div>
  );
}

/** Labels and their values. A fact without a value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <Fact key={label} label={label}>
            {value}
          </Fact>
        ))}
    </dl>
  );
}

interface RowProps {
  title: ReactNode;
  detail?: ReactNode;
  /** Shown at the row's end, or beneath the title where there is no room. */
  children?: ReactNode;
  below?: ReactNode;
}

/** An item of a `<ul className="rows">`. */
export function Row({ title, detail, children, below }: RowProps): ReactNode {
  return (
    <li>
      <Group gap="6px 16px">
        <Box flex="1 1 11rem" miw={0}>
          <Box fw={500}>{title}</Box>
          <Box c="dimmed" fz="xs">
            {detail}
          </Box>
        </Box>
        <Group gap="xs">{children}</Group>
      </Group>
      {below}
    </li>
  );
}
