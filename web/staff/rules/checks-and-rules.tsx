import type { ReactNode } from 'react';
import type { ApplicationDetail } from '../../../client/index.js';
import { Panel } from '../../components/panel.js';
import { CheckRows } from '../checks/check-rows.js';
import { applicationSubject } from '../checks/subject.js';
import { useRules } from './policy-rules.js';
import { RulingRow, titleOf } from './ruling-row.js';

interface ChecksAndRulesProps {
  application: ApplicationDetail;
  answerable: boolean;
}

/** What other systems say of this revision, and what the rules make of it. */
export function ChecksAndRules({ application, answerable }: ChecksAndRulesProps): ReactNode {
  const { status, awaiting, policyVersion, checks, ruling } = application;
  const rules = useRules(policyVersion, 'rules');
  const showsRules = ruling !== null || (status === 'pending' && rules.length > 0);
  if (checks.length === 0 && !showsRules) return null;
  return (
    <Panel title={titleOf(checks, showsRules)} rows>
      <CheckRows subject={applicationSubject(application)} answerable={answerable} />
      {showsRules && (
        <RulingRow
          ruling={ruling}
          policyVersion={policyVersion}
          awaited={checks}
          awaitsApplicant={awaiting === 'applicant'}
          labels={application}
        />
      )}
    </Panel>
  );
}
