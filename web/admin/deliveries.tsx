import { Anchor, Box, NativeSelect, Stack, Text } from '@mantine/core';
import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { toast } from 'sonner';
import type { Delivery } from '../../client/index.js';
import { ActionButton } from '../components/action.js';
import { Pill, type Tone } from '../components/notice.js';
import { Panel, Row } from '../components/panel.js';
import { Empty } from '../components/states.js';
import { counted, Quote } from '../components/text.js';
import { Time } from '../components/time.js';
import { api } from '../data/api.js';
import { PagedRows } from '../staff/lists/paged-rows.js';
import { eventNames } from './webhook-fields.js';

const states: Record<Delivery['state'], { label: string; tone: Tone }> = {
  queued: { label: 'Queued', tone: 'info' },
  delivered: { label: 'Delivered', tone: 'good' },
  failed: { label: 'Failed', tone: 'bad' },
};

function Attempts({ attempts }: Pick<Delivery, 'attempts'>): ReactNode {
  return (
    <Box component="details" fz="xs" mt={4}>
      <Box component="summary" c="dimmed" w="fit-content" style={{ cursor: 'pointer' }}>
        {counted(attempts.length, 'attempt')}
      </Box>
      <Stack gap="xs" mt="xs">
        {attempts.map(({ at, statusCode, error, durationMs, response }, index) => (
          <Stack key={index} gap={4}>
            <Text inherit>
              {statusCode === null ? error : `HTTP ${statusCode}`} · {durationMs} ms · <Time at={at} />
            </Text>
            {response && <Quote>{response}</Quote>}
          </Stack>
        ))}
      </Stack>
    </Box>
  );
}

/** The webhook may have been disabled since the page was read. The replayed delivery then has no next attempt. */
async function replay({ webhookId, id }: Delivery): Promise<void> {
  const { nextAttemptAt } = await api.webhooks.replay(webhookId, id);
  if (nextAttemptAt) toast.success('The delivery is on its way again.');
  else toast.info('The webhook is disabled. The delivery waits until it is enabled.');
}

function Subject({ applicationId, vendorId, businessName }: Delivery): ReactNode {
  if (!applicationId) return null;
  return (
    <>
      {' · '}
      <Anchor component={Link} to={vendorId ? `/vendors/${vendorId}` : `/review/${applicationId}`} inherit>
        <bdi>{businessName ?? 'Application'}</bdi>
      </Anchor>
    </>
  );
}

function DeliveryRow({ delivery }: { delivery: Delivery }): ReactNode {
  const { eventId, eventType, state, attempts, createdAt, nextAttemptAt } = delivery;
  return (
    <Row
      title={
        <>
          {eventNames[eventType]}
          <Subject {...delivery} />
        </>
      }
      detail={
        <>
          <Time at={createdAt} /> · event {eventId}
          {nextAttemptAt && (
            <>
              {' '}
              · next attempt <Time at={nextAttemptAt} />
            </>
          )}
        </>
      }
      below={attempts.length > 0 && <Attempts attempts={attempts} />}
    >
      <Pill tone={states[state].tone}>{states[state].label}</Pill>
      <ActionButton act={() => replay(delivery)}>Replay</ActionButton>
    </Row>
  );
}

export function Deliveries({ webhookId }: { webhookId: string }): ReactNode {
  const [state, setState] = useState<Delivery['state']>();
  const filter = (
    <NativeSelect
      size="xs"
      aria-label="State"
      data={[
        { value: '', label: 'Any state' },
        ...Object.entries(states).map(([value, { label }]) => ({ value, label })),
      ]}
      onChange={({ target }) => setState((target.value || undefined) as Delivery['state'] | undefined)}
    />
  );
  return (
    <Panel title="Deliveries" action={filter} flush>
      <PagedRows
        key={state}
        queryKey={['deliveries', webhookId, state]}
        read={(paging) => api.webhooks.deliveries(webhookId, { ...paging, state })}
        empty={
          <Empty icon={Send} title={`No ${state ?? ''} deliveries`}>
            A webhook gets the events that happen after it was added.
          </Empty>
        }
      >
        {(delivery) => <DeliveryRow key={delivery.id} delivery={delivery} />}
      </PagedRows>
    </Panel>
  );
}
