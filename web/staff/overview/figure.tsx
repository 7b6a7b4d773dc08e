import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Hint } from '../../components/text.js';

interface FigureProps {
  label: string;
  value: number | string;
  detail?: string;
  to?: string;
}

export function Figure({ label, value, detail, to }: FigureProps): ReactNode {
  const content = (
    <>
      <Hint>{label}</Hint>
      <Text fz={24} fw={600} lh={1.4}>
        {value.toLocaleString('en')}
      </Text>
      {detail && <Hint>{detail}</Hint>}
    </>
  );
  return to ? (
    <Link className="panel figure" to={to}>
      {content}
    </Link>
  ) : (
    <div className="panel figure">{content}</div>
  );
}
