import { Checkbox, SimpleGrid } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Event, Webhook } from '../../client/index.js';
import { type Entries, TextField, useFieldErrors } from '../components/form.js';

export const eventNames: Record<Event['type'], string> = {
  'vendor.application.submitted': 'Submitted',
  'vendor.application.approved': 'Approved',
  'vendor.application.rejected': 'Rejected',
  'vendor.application.changes_requested': 'Changes requested',
  'vendor.application.amended': 'Amended',
  'vendor.application.withdrawn': 'Withdrawn',
  'vendor.application.claimed': 'Claimed',
  'vendor.application.released': 'Released',
  'vendor.application.overdue': 'Overdue',
  'vendor.application.requirement_accepted': 'Answer accepted',
  'vendor.application.requirement_rejected': 'Answer rejected',
  'vendor.application.acceptance_withdrawn': 'Acceptance taken back',
  'vendor.application.requirement_waived': 'Requirement waived',
  'vendor.application.requirement_expired': 'Document expired',
  'vendor.application.check_requested': 'Check requested',
  'vendor.application.check_answered': 'Check answered',
  'vendor.application.check_timed_out': 'Check timed out',
  'vendor.application.first_approval_given': 'First approval given',
  'vendor.application.first_approval_withdrawn': 'First approval withdrawn',
  'vendor.suspended': 'Vendor suspended',
  'vendor.reinstated': 'Vendor reinstated',
  'vendor.updated': 'Vendor updated',
  'vendor.change_proposed': 'Change proposed',
  'vendor.change_withdrawn': 'Proposal taken back',
  'vendor.requirement_accepted': "Vendor's answer accepted",
  'vendor.requirement_rejected': "Vendor's answer rejected",
  'vendor.requirement_waived': "Vendor's requirement waived",
  'vendor.requirement_requested': 'Answer requested again',
  'vendor.standing_changed': 'Standing changed',
  'vendor.check_requested': "Vendor's check requested",
  'vendor.check_failed': "Vendor's check failed",
  'vendor.held': 'Vendor put on hold',
  'vendor.released': 'Hold released',
  'vendor.closing': 'Notice given',
  'vendor.closing_cancelled': 'Closing called off',
  'vendor.closed': 'Vendor closed',
  'vendor.member_added': 'Member added',
  'vendor.member_removed': 'Member removed',
  'vendor.message_sent': 'Message sent',
  'vendor.appeal_opened': 'Appeal opened',
  'vendor.appeal_overdue': 'Appeal overdue',
  'vendor.appeal_decided': 'Appeal decided',
  'vendor.appeal_withdrawn': 'Appeal withdrawn',
  'user.erased': 'User erased',
};

export function describeEvents({ events }: Webhook): string {
  return events?.map((type) => eventNames[type]).join(', ') ?? 'Every event';
}

export function webhookOf({ text, list }: Entries): Pick<Webhook, 'url' | 'events'> {
  return { url: text('url'), events: text('everyEvent') ? null : (list('events') as Event['type'][]) };
}

export function WebhookFields({ webhook }: { webhook?: Webhook }): ReactNode {
  const eventsError = useFieldErrors().events;
  const [everyEvent, setEveryEvent] = useState(!webhook?.events);
  return (
    <>
      <TextField
        name="url"
        label="URL"
        inputMode="url"
        placeholder="https://example.com/hooks/vendors"
        defaultValue={webhook?.url}
        data-autofocus
      />
      <Checkbox
        name="everyEvent"
        label="Send every event"
        description="Includes types that are added later."
        checked={everyEvent}
        onChange={({ target }) => setEveryEvent(target.checked)}
      />
      {!everyEvent && (
        <Checkbox.Group
          label="Events"
          defaultValue={webhook?.events ?? []}
          error={eventsError && 'Choose at least one event.'}
        >
          <SimpleGrid cols={2} spacing="xs" my={4}>
            {Object.entries(eventNames).map(([type, label]) => (
              <Checkbox key={type} name="events" value={type} label={label} />
            ))}
          </SimpleGrid>
        </Checkbox.Group>
      )}
    </>
  );
}
