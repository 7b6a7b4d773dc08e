import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Approval, Check, StaffVendor } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { ListNotice } from '../../components/notice.js';
import { isolated } from '../../components/text.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { checkStates } from '../checks/check-state.js';
import { failureEffect } from '../checks/consequences.js';
import { labelOf, proposalSubject } from '../checks/subject.js';
import { TwoApprovalsNotice } from '../rules/two-approvals-notice.js';
import { isUndismissed } from '../sanctions/hits/hit-queries.js';
import { HitsWarning } from '../sanctions/hits/hits-warning.js';

/** What accepting one proposal would be. A dialog keeps it as it was when it opened. */
export interface Acceptance {
  turn: 'only' | 'first' | 'second';
  first?: Approval;
  concerns: string[];
  vendor: StaffVendor;
}

export function firstApprovalOf({ approvals }: StaffVendor, key: string): Approval | undefined {
  return approvals.find((approval) => approval.key === key);
}

/** A screening that fails only on hits which the vendor already has is no new failure, so `onFail` does not act again. */
function failsAnew({ key, hits }: Check, { checks }: StaffVendor): boolean {
  const known = checks.find((check) => check.key === key)?.hits?.filter(isUndismissed) ?? [];
  return hits?.some((hit) => isUndismissed(hit) && known.every(({ id }) => id !== hit.id)) ?? true;
}

function concernsAbout(vendor: StaffVendor, key: string): string[] {
  const unpassed = vendor.proposedChecks.filter(({ state, reads }) => state !== 'passed' && reads?.includes(key));
  const ofChecks = unpassed.map((check) => {
    const { label, state } = check;
    const effect =
      state === 'failed' && failsAnew(check, vendor)
        ? ` Once this is in force, ${failureEffect(check, proposalSubject(vendor))}.`
        : '';
    const verb = state === 'pending' ? 'is' : 'has';
    return `The check “${isolated(label)}” ${verb} ${checkStates[state].label.toLowerCase()}.${effect}`;
  });
  return [...(vendor.hold ? ['The vendor is on hold.'] : []), ...ofChecks];
}

export function acceptanceOf(vendor: StaffVendor, key: string): Acceptance {
  const first = firstApprovalOf(vendor, key);
  const concerns = concernsAbout(vendor, key);
  if (vendor.takesTwo.includes(key)) return { turn: first ? 'second' : 'first', first, concerns, vendor };
  return { turn: 'only', concerns, vendor };
}

const inForce = 'The proposal comes into force at once, and the owners get a mail.';

export function AcceptanceEffect({ turn, first, concerns, vendor }: Acceptance): ReactNode {
  const effects = {
    only: inForce,
    first: 'Yours is the first of two approvals. The answer in force stays until a colleague gives the second.',
    second: `Yours is the second of two approvals, after that of ${isolated(first?.name ?? '')}. This is final. ${inForce}`,
  };
  return (
    <Stack gap="sm">
      <HitsWarning vendor={vendor} act="Accepting" />
      <ListNotice tone="warn" title="Before you go on" lines={concerns} />
      <div>{effects[turn]}</div>
    </Stack>
  );
}

interface ApprovalsProps {
  vendor: StaffVendor;
  proposalKey: string;
}

function WithdrawButton({ vendor, proposalKey }: ApprovalsProps): ReactNode {
  const label = labelOf(vendor, proposalKey);
  return (
    <DialogButton
      label="Withdraw"
      button={{ size: 'xs', 'aria-label': `Withdraw approval of ${label}` }}
      title={
        <>
          Withdraw your approval of “<bdi>{label}</bdi>”?
        </>
      }
      confirm="Withdraw approval"
      onSubmit={() => api.vendorRequirements.withdrawApproval(vendor.id, proposalKey)}
    >
      The proposal stays under review, and takes two approvals again. The seller is not told.
    </DialogButton>
  );
}

/** Where a proposal that takes two approvals stands. */
export function ProposalApprovals({ vendor, proposalKey }: ApprovalsProps): ReactNode {
  const user = useUser();
  if (!vendor.takesTwo.includes(proposalKey)) return null;
  const withdrawal = user.may.approve && <WithdrawButton vendor={vendor} proposalKey={proposalKey} />;
  return (
    <TwoApprovalsNotice first={firstApprovalOf(vendor, proposalKey)} withdrawal={withdrawal} stays="under review" />
  );
}
