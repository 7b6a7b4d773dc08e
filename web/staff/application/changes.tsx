import { diffWordsWithSpace } from 'diff';
import type { ReactNode } from 'react';
import type { FieldChange } from '../../../client/index.js';
import { Fact, Panel } from '../../components/panel.js';
import { Prose, Quote } from '../../components/text.js';
import { type Amendment, latestAmendments } from './amendments.js';
import type { ApplicationWithTimeline } from './application-query.js';
import { staffLabels } from './labels.js';

function Difference({ change: { field, from, to } }: { change: FieldChange }): ReactNode {
  // Text that is mostly new reads better whole than as a patchwork.
  const words = field === 'businessDescription' ? diffWordsWithSpace(from, to, { maxEditLength: 200 }) : undefined;
  if (!words)
    return (
      <>
        <del dir="auto">{from}</del> → <ins dir="auto">{to}</ins>
      </>
    );
  return (
    <Prose>
      {words.map(({ added, removed, value }, index) =>
        added ? <ins key={index}>{value}</ins> : removed ? <del key={index}>{value}</del> : value,
      )}
    </Prose>
  );
}

/** Two documents, or two masked answers, can read the same. */
function AnswerDifference({ from, to }: { from: string | null; to: string | null }): ReactNode {
  if (from === to) return <ins dir="auto">Replaced: {to}</ins>;
  return (
    <Prose>
      {from !== null && <del dir="auto">{from}</del>}
      {from !== null && to !== null && ' → '}
      {to !== null && <ins dir="auto">{to}</ins>}
    </Prose>
  );
}

export function Changes({ entry }: { entry: Amendment }): ReactNode {
  const { answerChanges = [], replies = [] } = entry;
  const changes = entry.changes ?? [];
  if (changes.length + answerChanges.length + replies.length === 0) return 'Nothing was changed.';
  return (
    <dl className="facts">
      {changes.map((change) => (
        <Fact key={change.field} label={staffLabels[change.field]}>
          <Difference change={change} />
        </Fact>
      ))}
      {answerChanges.map(({ key, label, from, to }) => (
        <Fact key={`answers.${key}`} label={label}>
          <AnswerDifference from={from} to={to} />
        </Fact>
      ))}
      {replies.map(({ key, label, message }) => (
        <Fact key={`replies.${key}`} label={label}>
          The applicant says that it is right: <Quote>{message}</Quote>
        </Fact>
      ))}
    </dl>
  );
}

export function LatestChanges({ details: { application, timeline } }: { details: ApplicationWithTimeline }): ReactNode {
  const latest = latestAmendments(timeline);
  if (!latest || application.status !== 'pending') return null;
  const [first, ...later] = latest.revisions;
  return (
    <Panel
      title={later.length > 0 ? `Changed in revisions ${first} to ${later.at(-1)}` : `Changed in revision ${first}`}
    >
      <Changes entry={latest} />
    </Panel>
  );
}
