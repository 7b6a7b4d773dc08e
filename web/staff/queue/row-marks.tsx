import type { ReactNode } from 'react';
import type { ListedApplication } from '../../../client/index.js';
import { Pill } from '../../components/notice.js';
import { counted, OneLine } from '../../components/text.js';
import { displayOfCheck, handedOver, isHandedOver } from '../checks/check-state.js';
import { flagNames, isSevere } from '../flags/flag-names.js';
import { unansweredMark } from '../messages/conversation.js';
import { awaitsSecondApproval } from '../rules/approvals.js';
import { decidingRuleOf } from '../rules/rule-name.js';

export function flagMarks({ flags = [] }: Pick<ListedApplication, 'flags'>): ReactNode[] {
  return flags.map((flag) => (
    <Pill key={flag.code} tone={isSevere(flag) ? 'bad' : 'warn'}>
      {flagNames[flag.code]}
    </Pill>
  ));
}

/** Checks that passed without being overruled need no attention, so they are only counted. */
function checkMarks(application: ListedApplication): ReactNode[] {
  const notable = application.checks.filter(({ state, overruled }) => state !== 'passed' || overruled);
  const passed = application.checks.length - notable.length;
  return [
    ...notable.map((check) => {
      const { tone, label } = isHandedOver(check, application.status)
        ? handedOver
        : displayOfCheck(check, application.status !== 'pending');
      return (
        <Pill key={`checks.${check.key}`} tone={tone}>
          <OneLine>{check.label}</OneLine>: {label.toLowerCase()}
        </Pill>
      );
    }),
    passed > 0 && (
      <Pill key="passed" tone="good">
        {counted(passed, 'check')} passed
      </Pill>
    ),
  ];
}

function ruleMark(application: ListedApplication, userId: string): ReactNode {
  const { status, ruling, approvals } = application;
  const [first] = approvals;
  const rule = decidingRuleOf(application);
  if (rule)
    return (
      <Pill key="rule" tone="neutral">
        <OneLine>{`By rule ${rule}`}</OneLine>
      </Pill>
    );
  if (status !== 'pending' || ruling?.then !== 'second_approval') return null;
  return (
    <Pill key="rule" tone="info">
      {first && awaitsSecondApproval(application) ? (
        <OneLine>{`1 of 2 approvals, by ${first.by === userId ? 'you' : first.name}`}</OneLine>
      ) : (
        'Takes two approvals'
      )}
    </Pill>
  );
}

/** A row's unanswered message, flags, checks and approvals, or nothing if it has none. */
export function marksOf(application: ListedApplication, userId: string): ReactNode {
  const marks = [
    application.unanswered && unansweredMark,
    ...flagMarks(application),
    ...checkMarks(application),
    ruleMark(application, userId),
  ].filter(Boolean);
  return marks.length > 0 && <div className="row-marks">{marks}</div>;
}
