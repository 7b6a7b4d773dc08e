import { Group, Stack } from '@mantine/core';
import { type ComponentType, type ReactNode, useState } from 'react';
import type { Check, Finding } from '../../../client/index.js';
import { ActionButton } from '../../components/action.js';
import { SmallButton } from '../../components/buttons.js';
import { useOpenDialog } from '../../components/dialog.js';
import { Notice, Pill } from '../../components/notice.js';
import { Row } from '../../components/panel.js';
import { ExternalLink, Hint, Prose } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { useUser } from '../../data/session.js';
import { ScreeningResult } from '../sanctions/screening-result.js';
import { AnswerDialog, AskAgainDialog, type CheckDialogProps } from './check-dialog.js';
import { displayOfCheck, failureNames, handedOver, isOpen, isScreening } from './check-state.js';
import { CheckTimes } from './check-times.js';
import { FindingTable } from './finding.js';
import type { CheckSubject } from './subject.js';

interface CheckRowsProps {
  subject: CheckSubject;
  /** Whether to offer answering and asking again. The API checks each. */
  answerable: boolean;
}

type CheckProps = { check: Check; subject: CheckSubject };

function Result({ code, detail, url }: Pick<Check, 'code' | 'detail' | 'url'>): ReactNode {
  return (
    <>
      {(code || detail) && (
        <Prose>
          {code && <b>{failureNames[code]}. </b>}
          {detail}
        </Prose>
      )}
      {url && <ExternalLink url={url}>Open at {new URL(url).host}</ExternalLink>}
    </>
  );
}

function Overruling({ check }: { check: Check }): ReactNode {
  const { overruled } = check;
  if (!overruled) return null;
  return (
    <div className="quote">
      <div>
        <bdi>{overruled.name}</bdi> {isScreening(check) ? 'dismissed its last hit' : 'overruled its failure'}{' '}
        <Time at={overruled.at} />
      </div>
      {!isScreening(check) && <Result {...overruled} />}
    </div>
  );
}

/** What the latest request waits for, or why it got no answer. */
function RequestNotes({ check, subject }: CheckProps): ReactNode {
  const { isAskedAgain, hadFailed, lastError, sellerUrl } = check;
  const isAwaited = isOpen(check) && !subject.isFinished;
  return (
    <>
      {isAskedAgain && <Hint>It is being asked again. The vendor keeps this result meanwhile.</Hint>}
      {hadFailed && <Hint>It had failed before it was asked again.</Hint>}
      {lastError && !isScreening(check) && (
        <Notice tone="warn" title={isAwaited ? 'The register is not answering' : 'The register did not answer'}>
          {lastError} {isAwaited && 'It is tried again without you.'}
        </Notice>
      )}
      {sellerUrl && isAwaited && (
        <Hint>
          A link to <bdi>{new URL(sellerUrl).host}</bdi> waits for the seller.
        </Hint>
      )}
    </>
  );
}

function CheckRow({ check, subject, answerable }: CheckProps & CheckRowsProps): ReactNode {
  const { may } = useUser();
  const openDialog = useOpenDialog();
  const [revealed, setRevealed] = useState<{ finding: Finding; checkedAt: Check['checkedAt'] }>();
  const { reveal, isFinished, kind } = subject;
  const { label, checkedAt, isSealed } = check;
  const isRevealed = revealed !== undefined && revealed.checkedAt === checkedAt;
  const finding = isRevealed ? revealed.finding : check.finding;
  const isMasked = Boolean(isSealed && finding && !isRevealed);
  const display = subject.isHandedOver?.(check) ? handedOver : displayOfCheck(check, isFinished);
  const name = kind === 'proposal' ? `${label} as proposed` : label;

  const opening = (action: string, Question: ComponentType<CheckDialogProps>): ReactNode => (
    <SmallButton
      aria-label={`${action} ${name}`}
      onClick={() => openDialog((close) => <Question check={check} subject={subject} onClose={close} />)}
    >
      {action}
    </SmallButton>
  );
  const revealing = isMasked && may.approve && reveal && (
    <ActionButton
      aria-label={`Reveal finding of ${name}`}
      act={async () => setRevealed({ finding: await reveal(check), checkedAt })}
    >
      Reveal finding
    </ActionButton>
  );

  return (
    <Row
      title={<bdi>{label}</bdi>}
      detail={<CheckTimes check={check} isFinished={isFinished} />}
      below={
        <Stack gap={6} className="check">
          {isScreening(check) ? <ScreeningResult check={check} isFinished={isFinished} /> : <Result {...check} />}
          <Overruling check={check} />
          <RequestNotes check={check} subject={subject} />
          {finding && <FindingTable check={check} finding={finding} subject={subject} />}
          {finding?.reference && (
            <Hint>
              Reference <bdi>{finding.reference}</bdi>
            </Hint>
          )}
          {isMasked && <Hint>It reads a sensitive answer, so its finding is masked.</Hint>}
          {(answerable || revealing) && (
            <Group gap={6}>
              {answerable && !isScreening(check) && opening('Answer', AnswerDialog)}
              {answerable && opening('Ask again', AskAgainDialog)}
              {revealing}
            </Group>
          )}
        </Stack>
      }
    >
      <Pill tone={display.tone}>{display.label}</Pill>
    </Row>
  );
}

/** The checks of an application, a vendor or its proposals, as the rows of a panel. */
export function CheckRows({ subject, answerable }: CheckRowsProps): ReactNode {
  return subject.checks.map((check) => (
    <CheckRow key={check.key} check={check} subject={subject} answerable={answerable} />
  ));
}
