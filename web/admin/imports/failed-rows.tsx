import { Button, Group } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Import } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { Panel, Row } from '../../components/panel.js';
import { Hint } from '../../components/text.js';
import { api } from '../../data/api.js';

const shownErrors = 100;

function Actions({ id, layout }: Import): ReactNode {
  const queries = useQueryClient();
  const delimiter = layout.delimiter === ';' ? 'semicolon' : 'comma';
  async function deleteRows(): Promise<void> {
    queries.setQueryData(['import', id], await api.imports.deleteRows(id));
  }
  return (
    <Group gap="xs">
      <DialogButton
        label="Delete…"
        button={{ size: 'xs' }}
        title="Delete the failed rows?"
        confirm="Delete"
        danger
        onSubmit={deleteRows}
      >
        They hold all that was sent, sensitive answers too, and are otherwise kept for seven days. Those of earlier dry
        runs of this file go too. The imported vendors stay.
      </DialogButton>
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
    </Group>
  );
}

export function FailedRows(shown: Import): ReactNode {
  const { state, errors } = shown;
  return (
    <Panel title="Failed rows" action={state === 'done' && errors.length > 0 && <Actions {...shown} />} flush>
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
        <Hint px="md" py="sm">
          {errors.length === 0
            ? 'They have been deleted. None is kept for more than seven days.'
            : 'The download has all the others.'}
        </Hint>
      )}
    </Panel>
  );
}
