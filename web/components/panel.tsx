import { Box, Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';

interface PanelProps {
  title?: string;
  action?: ReactNode;
  /** For tables and rows, which reach the panel's edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Panel({ title, action, flush, children }: PanelProps): ReactNode {
  return (
    <section className="panel" aria-label={title}>
      {title && (
        <Group justify="space-between" px="md" py={6} mih={48} style={{ borderBottom: '1px solid var(--line)' }}>
          <Title order={2}>{title}</Title>
          {action}
        </Group>
      )}
      <Box p={flush ? 0 : 'md'}>{children}</Box>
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
