import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { ApplicationDetail, Check, Ruling, StaffApplication } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { Pill } from '../../components/notice.js';
import { Panel, Row } from '../../components/panel.js';
import { ExternalLink, Prose } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { flagNames } from '../flags/flag-names.js';
import { CheckDialog, type CheckQuestion } from './check-dialog.js';
import { displayOfCheck } from './check-state.js';
import { RuleAction } from './rule-name.js';

type Rule = Pick<Ruling, 'then'>;

async function readRules(version: number, signal: AbortSignal): Promise<Rule[]> {
  const inForce = await api.policy.get({ signal });
  const candidates = inForce.version === version ? [inForce] : await api.policy.versions({ signal });
  return (candidates.find((each) => each.version === version)?.policy.rules as Rule[] | null | undefined) ?? [];
}

/** The rules of the policy that an application was submitted under. Undefined until they are read. */
function useRules({ policyVersion }: StaffApplication): Rule[] | undefined {
  const { data } = useQuery({
    queryKey: ['rules', policyVersion],
    queryFn: ({ signal }) => readRules(policyVersion, signal),
    enabled: policyVersion > 0,
    staleTime: 'static',
  });
  return policyVersion > 0 ? data : [];
}

interface CheckRowProps {
  check: Check;
  application: ApplicationDetail;
  onAnswer?(): void;
}

function Finding({ detail, url }: Pick<Check, 'detail' | 'url'>): ReactNode {
  return (
    <>
      {detail && <Prose>{detail}</Prose>}
      {url && <ExternalLink url={url}>Open at {new URL(url).host}</ExternalLink>}
    </>
  );
}

function CheckRow({ check, application, onAnswer }: CheckRowProps): ReactNode {
  const { label, state, detail, url, dueAt, overruled } = check;
  const display = displayOfCheck(check, application);
  const timeOut =
    state === 'timed_out' ? 'Timed out' : state === 'pending' && application.status === 'pending' && 'Times out';
  return (
    <Row
      title={<bdi>{label}</bdi>}
      detail={
        timeOut &&
        dueAt && (
          <>
            {timeOut} <Time at={dueAt} />
          </>
        )
      }
      below={
        (detail || url || overruled) && (
          <Stack gap={2} mt={4} align="flex-start">
            <Finding detail={detail} url={url} />
            {overruled && (
              <div className="quote">
                <div>
                  <bdi>{overruled.name}</bdi> overruled its failure <Time at={overruled.at} />
                </div>
                <Finding detail={overruled.detail} url={overruled.url} />
              </div>
            )}
          </Stack>
        )
      }
    >
      <Pill tone={display.tone}>{display.label}</Pill>
      {onAnswer && (
        <SmallButton px="xs" aria-label={`Answer ${label}`} onClick={onAnswer}>
          Answer
        </SmallButton>
      )}
    </Row>
  );
}

/** A ruling names flags, checks and answers as a policy does. A reviewer knows them by their labels. */
function withLabels(why: string, { checks, requirements }: StaffApplication): string {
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

function whyNoRuling({ awaiting, checks }: ApplicationDetail): string {
  if (awaiting === 'applicant') return 'They are consulted once the applicant has answered.';
  return checks.some(({ state }) => state === 'pending')
    ? 'They are consulted once no check is pending. You need not wait for that.'
    : 'They have not been consulted yet.';
}

function RulingRow({ application }: { application: ApplicationDetail }): ReactNode {
  const { ruling, policyVersion } = application;
  return (
    <Row
      title={`Rules of policy version ${policyVersion}`}
      below={<Prose>{ruling ? withLabels(ruling.why, application) : whyNoRuling(application)}</Prose>}
    >
      {ruling && <RuleAction then={ruling.then} />}
    </Row>
  );
}

/** What other systems say of this revision, and what the rules make of it. */
export function ChecksAndRules({
  application,
  answerable,
}: {
  application: ApplicationDetail;
  answerable: boolean;
}): ReactNode {
  const { id, status, revision, checks, ruling } = application;
  const [question, setQuestion] = useState<CheckQuestion>();
  const rules = useRules(application) ?? [];
  const showsRules = ruling !== null || (status === 'pending' && rules.length > 0);
  if (checks.length === 0 && !showsRules) return null;
  return (
    <Panel title={checks.length === 0 ? 'Rules' : showsRules ? 'Checks and rules' : 'Checks'} flush>
      <ul className="rows">
        {checks.map((check) => (
          <CheckRow
            key={check.key}
            check={check}
            application={application}
            onAnswer={answerable ? () => setQuestion({ applicationId: id, check, revision }) : undefined}
          />
        ))}
        {showsRules && <RulingRow application={application} />}
      </ul>
      {question && <CheckDialog question={question} onClose={() => setQuestion(undefined)} />}
    </Panel>
  );
}
