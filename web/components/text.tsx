import { Anchor, type ElementProps, Group, Text, type TextProps } from '@mantine/core';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';

/** A user's text, cut to its line. `bdi` keeps right-to-left text from reordering what stands around it. */
export function OneLine({ children }: { children: string }): ReactNode {
  return (
    <bdi className="one-line" title={children}>
      {children}
    </bdi>
  );
}

/** A user's text with its line breaks, each paragraph in its own direction. */
export function Prose({ children }: { children: ReactNode }): ReactNode {
  return <p className="prose">{children}</p>;
}

export function Quote({ children }: { children: ReactNode }): ReactNode {
  return <blockquote className="prose quote">{children}</blockquote>;
}

export function Hint(props: TextProps & ElementProps<'p', keyof TextProps>): ReactNode {
  return <Text c="dimmed" size="xs" {...props} />;
}

export function ExternalLink({ url, children }: { url: string; children: ReactNode }): ReactNode {
  return (
    <Anchor href={url} target="_blank" rel="noreferrer">
      <Group component="span" gap={2}>
        {children} <ArrowUpRight size={14} />
      </Group>
    </Anchor>
  );
}

/** What `bdi` does, for places that take only a string. */
export function isolated(text: string): string {
  return `\u2068${text}\u2069`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
