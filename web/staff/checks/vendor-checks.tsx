import type { ReactNode } from 'react';
import type { StaffVendor } from '../../../client/index.js';
import { Panel } from '../../components/panel.js';
import { useUser } from '../../data/session.js';
import { useRules } from '../rules/policy-rules.js';
import { RulingRow, titleOf } from '../rules/ruling-row.js';
import { CheckRows } from './check-rows.js';
import { proposalSubject, vendorSubject } from './subject.js';

type Props = { vendor: StaffVendor };

export function VendorChecks({ vendor }: Props): ReactNode {
  const { may } = useUser();
  const subject = vendorSubject(vendor);
  if (subject.checks.length === 0) return null;
  return (
    <Panel title="Checks" rows>
      <CheckRows subject={subject} answerable={may.approve && !subject.isFinished} />
    </Panel>
  );
}

/** What other systems say of a vendor's proposals, and what the rules make of them. */
export function ProposalChecksAndRules({ vendor }: Props): ReactNode {
  const { ruling, policyVersion, checks, proposedChecks, requirements } = vendor;
  const { may } = useUser();
  const subject = proposalSubject(vendor);
  const showsRules = useRules(policyVersion, 'proposalRules').length > 0 || ruling !== null;
  if (proposedChecks.length === 0 && !showsRules) return null;
  return (
    <Panel title={`${titleOf(proposedChecks, showsRules)} for the proposed changes`} rows>
      <CheckRows subject={subject} answerable={may.approve && !subject.isFinished} />
      {showsRules && (
        <RulingRow
          ruling={ruling}
          policyVersion={policyVersion}
          awaited={proposedChecks}
          labels={{ checks: [...proposedChecks, ...checks], requirements }}
        />
      )}
    </Panel>
  );
}
