import { Progress } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import type { Check, PolicyRequirement, Recheck } from '../../../client/index.js';
import { textOf } from '../../answers/form.js';
import { DialogButton } from '../../components/dialog.js';
import { Pill } from '../../components/notice.js';
import { Panel, Row } from '../../components/panel.js';
import { counted } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { listRefreshMs } from '../counts.js';
import { policyQuery } from '../policy/policy-queries.js';
import { registerOf } from './check-state.js';

/** An entry of a policy's `checks`, as it was written. */
type Definition = Pick<Check, 'key' | 'provider' | 'reads' | 'onFail'> & Pick<PolicyRequirement, 'label'>;

const failureEffects: Record<NonNullable<Check['onFail']>, string> = {
  review: 'is listed here, and nothing else changes',
  hold: 'is put on hold',
  request: 'is asked by mail to send its answer again by a deadline',
};

const isRunning = ({ state }: Recheck): boolean => state === 'running';

function RecheckRow({ definition, latest }: { definition: Definition; latest?: Recheck }): ReactNode {
  const { key, onFail = 'review' } = definition;
  const label = textOf(definition.label);
  const running = latest && isRunning(latest) ? latest : undefined;
  return (
    <Row
      title={<bdi>{label}</bdi>}
      detail={
        latest && (
          <span role="status">
            {latest.done.toLocaleString('en')} of {counted(latest.total, 'vendor')} done.{' '}
            <bdi>{latest.startedBy.name}</bdi> started it <Time at={latest.createdAt} />.
          </span>
        )
      }
      below={running && <Progress value={(running.done / running.total) * 100} mt={6} aria-label="Vendors done" />}
    >
      {running && <Pill tone="info">Running</Pill>}
      <DialogButton
        label="Ask all vendors…"
        button={{ size: 'xs', 'aria-label': `Ask all vendors: ${label}` }}
        title={
          <>
            Ask “<bdi>{label}</bdi>” again for all vendors?
          </>
        }
        confirm="Ask again"
        onSubmit={() => api.vendorChecks.runForAll(key)}
      >
        Each vendor that has this check and is not closed is checked again in the background, and keeps its last result
        meanwhile. Under the policy in force, one that newly fails {failureEffects[onFail]}. A vendor on an earlier
        version follows that version. This cannot be stopped.
        {running && ' If the one that is running has not asked every vendor yet, that goes on, and no new one starts.'}
      </DialogButton>
    </Row>
  );
}

/** It checks no permission, so render it only for a super admin. */
export function Rechecks(): ReactNode {
  const { data: inForce } = useQuery(policyQuery);
  const { data: rechecks = [] } = useQuery({
    queryKey: ['rechecks'],
    queryFn: ({ signal }) => api.vendorChecks.rechecks({ signal }),
    refetchInterval: ({ state }) => (state.data?.some(isRunning) ? 3_000 : listRefreshMs),
  });
  const progress = rechecks.map(({ done }) => done).join();
  useEffect(() => {
    if (progress) void queryClient.invalidateQueries({ queryKey: ['vendors'] }, { cancelRefetch: false });
  }, [progress]);
  const definitions = (inForce?.policy.checks as Definition[] | null | undefined) ?? [];
  const ofVendors = definitions.filter((definition) => definition.reads ?? registerOf(definition));
  if (ofVendors.length === 0) return null;
  return (
    <Panel title="Ask a check again for all vendors" rows>
      {ofVendors.map((definition) => (
        <RecheckRow
          key={definition.key}
          definition={definition}
          latest={rechecks.find(({ key }) => key === definition.key)}
        />
      ))}
    </Panel>
  );
}
