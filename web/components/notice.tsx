import { Box, Group, List, Text } from '@mantine/core';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad';

const icons = { neutral: Info, info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

interface NoticeProps {
  tone: Tone;
  title?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone, title, action, children }: NoticeProps): ReactNode {
  const Icon = icons[tone];
  return (
    <div className="notice" data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon size={16} />
      <Group flex={1} miw={0} gap="xs" align="flex-start">
        <Box flex="1 1 14rem" miw={0}>
          {title && <Text fw={600}>{title}</Text>}
          {children}
        </Box>
        {action && <Box my={-4}>{action}</Box>}
      </Group>
    </div>
  );
}

export function ListNotice({ lines, ...notice }: NoticeProps & { lines: string[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <Notice {...notice}>
      <List size="sm">
        {lines.map((line) => (
          <List.Item key={line}>{line}</List.Item>
        ))}
      </List>
    </Notice>
  );
}

export function Pill({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <span className="pill" data-tone={tone}>
      {children}
    </span>
  );
}
