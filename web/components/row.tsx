import { Box, Group } from '@mantine/core';
import type { ReactNode } from 'react';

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
