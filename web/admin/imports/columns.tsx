import { Code } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Import } from '../../../client/index.js';
import { Pill } from '../../components/notice.js';
import { Panel, Row } from '../../components/panel.js';
import { Hint, OneLine } from '../../components/text.js';

const delimiterNames: Partial<Record<string, string>> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs' };

export function Columns({ layout }: Pick<Import, 'layout'>): ReactNode {
  const { format, encoding, delimiter, sheet, headingRow, columns } = layout;
  const split = delimiterNames[delimiter ?? ''] ?? `“${delimiter}”`;
  return (
    <Panel title="How the columns were read" flush>
      <Hint px="md" pt="sm">
        {format === 'csv' ? `CSV in ${encoding}, split at ${split}` : <bdi>The sheet “{sheet}”</bdi>}. The headings are
        in row {headingRow}.
      </Hint>
      <ul className="rows">
        {columns.map(({ heading, field, note }, index) => (
          <Row key={index} title={<OneLine>{heading || `Column ${index + 1}`}</OneLine>} detail={note}>
            {field ? <Code>{field}</Code> : <Pill tone="warn">Not read</Pill>}
          </Row>
        ))}
      </ul>
    </Panel>
  );
}
