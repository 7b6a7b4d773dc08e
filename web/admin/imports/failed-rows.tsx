import { Button, Text } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Import } from '../../../client/index.js';
import { Panel } from '../../components/panel.js';
import { Row } from '../../components/row.js';

const shownErrors = 100;

export function FailedRows({ id, state, errors, layout }: Import): ReactNode {
  const delimiter = layout.delimiter === ';' ? 'semicolon' : 'comma';
  const download = state === 'done' && errors.length > 0 && (
    <Button
      component="a"
      href={`/admin/vendor/imports/${id}/failed-rows?delimiter=${delimiter}`}
      download
      variant="default"
      size="xs"
      leftSection={<Download size={14} />}
    >
      Download to mend
    </Button>
  );
  return (
    <Panel title="Failed rows" action={download} flush>
      <ul className="rows">
        {errors.slice(0, shownErrors).map(({ row, column, heading, message }, index) => (
          <Row
            key={index}
            title={<bdi>{[`Row ${row}`, heading ?? column].filter(Boolean).join(' · ')}</bdi>}
            detail={message}
          />
        ))}
      </ul>
      {(errors.length === 0 || errors.length > shownErrors) && (
        <Text c="dimmed" size="xs" px="md" py="sm">
          {errors.length === 0 ? 'They are kept for seven days, and are gone now.' : 'The download has all the others.'}
        </Text>
      )}
    </Panel>
  );
}
