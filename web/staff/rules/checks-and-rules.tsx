import { Anchor, Group, Stack } from '@mantine/core';
import { ArrowUpRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ApplicationDetail, Check } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { Pill } from '../../components/notice.js';
import { Panel, Row } from '../../components/panel.js';
import { Prose } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { CheckDialog, type CheckQuestion } from './check-dialog.js';
import { displayOfCheck } from './check-state.js';
import { useRules } from './policy-rules.js';
import { RuleAction } from './rule-name.js';
import { withLabels } from './ruling-text.js';

interface CheckRowProps {
  check: Check;
  application: ApplicationDetail;
  onAnswer?(): void;
}

function Finding({ detail, url }: Pick<Check, 'detail' | 'url'>): ReactNode {
  return (
    <>
      {detail && <Prose>{detail}</Prose>}
      {url && (
        <Anchor href={url} target="_blank" rel="noreferrer">
          <Group component="span" gap={2}>
            Open at {new URL(url).host} <ArrowUpRight size={14} />
          </Group>
        </Anchor>
      )}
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
