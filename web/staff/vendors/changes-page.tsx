import { Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { ListedVendor } from '../../../client/index.js';
import { formQuery } from '../../answers/form.js';
import { OldAndNew } from '../../answers/old-and-new.js';
import { answersOf } from '../../answers/vendor-answers.js';
import { Pill } from '../../components/notice.js';
import { Page } from '../../components/page.js';
import { useCounts } from '../counts.js';
import { type Column, timeColumn } from '../lists/list-table.js';
import { useListView } from '../lists/list-view.js';
import { flagMarks } from '../queue/row-marks.js';
import { standingColumn, VendorList, type VendorTab } from './vendor-list.js';

const sortable = ['businessName', 'businessEmail', 'proposedAt'] as const;
const order = { sortBy: 'proposedAt', sortDirection: 'asc' } as const;
const proposing = { field: 'proposedAt', operator: 'ne', value: null } as const;

const tabs: Record<'all' | 'pastDue', VendorTab> = {
  all: {
    label: 'To review',
    query: { filters: [proposing] },
    order,
    empty: { title: 'No changes to review', text: 'When a vendor proposes a new name or answer, it waits here.' },
  },
  pastDue: {
    label: 'From vendors that are past due',
    query: { filters: [proposing, { field: 'standing', value: 'past_due' }] },
    order,
    empty: { title: 'None of them is past due', text: 'Such a vendor may be suspended until its change is accepted.' },
  },
};

const columns: Column<ListedVendor>[] = [
  standingColumn,
  { ...timeColumn('Proposed', 'proposedAt'), visibleFrom: undefined },
];

function Proposals({ vendor }: { vendor: ListedVendor }): ReactNode {
  const { data: form = [] } = useQuery(formQuery(vendor.policyVersion));
  const { flags = [] } = vendor;
  // On a vendor, this flag is about whoever proposed, who need not be its applicant.
  const others = flags.filter(({ code }) => code !== 'applicant_banned');
  return (
    <Stack gap={6} pb={4}>
      {flags.length > 0 && (
        <div className="row-marks">
          {others.length < flags.length && <Pill tone="bad">Proposer banned</Pill>}
          {flagMarks({ flags: others })}
        </div>
      )}
      {answersOf(vendor, form)
        .filter(({ standing }) => standing.proposal)
        .map(({ field, value, standing }) => (
          <div key={field.key}>
            <Text size="xs" fw={500} mb={2}>
              <bdi>{standing.label}</bdi>
            </Text>
            <OldAndNew field={field} value={value} standing={standing} showFile={() => <span>A file</span>} />
          </div>
        ))}
    </Stack>
  );
}

export default function ChangesPage(): ReactNode {
  return (
    <Page title="Changes" lead="What vendors have proposed. The old values stay in force until the new are accepted.">
      <VendorList
        path="/changes"
        view={useListView(tabs, sortable)}
        tabs={tabs}
        counts={{ all: useCounts()?.vendorsWithProposals }}
        columns={columns}
        include="flags"
        below={(vendor) => <Proposals vendor={vendor} />}
      />
    </Page>
  );
}
