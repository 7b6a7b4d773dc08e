import type { ReactNode } from 'react';
import type { Check, ProposalRuling, Ruling } from '../../../client/index.js';
import { Row } from '../../components/panel.js';
import { Prose } from '../../components/text.js';
import { flagNames } from '../flags/flag-names.js';
import { RuleAction } from './rule-name.js';

type Labels = Record<'checks' | 'requirements', { key: string; label: string }[]>;

/** A ruling names flags, checks and answers as a policy does. A reviewer knows them by their labels. */
function withLabels(why: string, { checks, requirements }: Labels): string {
  const quotedLabel = (among: { key: string; label: string }[], key: string): string =>
    `“${among.find((each) => each.key === key)?.label ?? key}”`;
  const flags = Object.entries(flagNames).map(([key, label]) => ({ key, label }));
  const labelsOf = (among: typeof flags, keys: string): string =>
    keys
      .split(', ')
      .map((key) => quotedLabel(among, key))
      .join(', ');
  return why
    .replace(/(?<=It has the flags? )[\w-]+(, [\w-]+)*/, (keys) => labelsOf(flags, keys))
    .replace(/(?<=[Tt]he check |overruled the failure of )[\w-]+(, [\w-]+)*/g, (keys) => labelsOf(checks, keys))
    .replace(/answers\.([\w-]+)(?= was not given)/, (_text, key: string) => quotedLabel(requirements, key));
}

interface RulingRowProps {
  ruling: Ruling | ProposalRuling | null;
  policyVersion: number;
  /** The checks that the rules wait for. */
  awaited: Check[];
  awaitsApplicant?: boolean;
  labels: Labels;
}

function whyNoRuling({ awaitsApplicant, awaited }: RulingRowProps): string {
  if (awaitsApplicant) return 'They are consulted once the applicant has answered.';
  return awaited.some(({ state }) => state === 'pending')
    ? 'They are consulted once no check is pending. You need not wait for that.'
    : 'They have not been consulted yet.';
}

export function RulingRow(props: RulingRowProps): ReactNode {
  const { ruling, policyVersion, labels } = props;
  return (
    <Row
      title={`Rules of policy version ${policyVersion}`}
      below={<Prose>{ruling ? withLabels(ruling.why, labels) : whyNoRuling(props)}</Prose>}
    >
      {ruling && <RuleAction then={ruling.then} />}
    </Row>
  );
}

/** For a panel that holds checks, a ruling, or both. */
export function titleOf(checks: Check[], showsRules: boolean): string {
  if (checks.length === 0) return 'Rules';
  return showsRules ? 'Checks and rules' : 'Checks';
}
