import { diffWordsWithSpace } from 'diff';
import type { ReactNode } from 'react';
import type { FieldChange } from '../../../client/index.js';
import { businessLabels } from '../../components/business.js';
import { Facts, Panel } from '../../components/panel.js';
import { Prose } from '../../components/text.js';
import type { ApplicationWithTimeline } from './application-query.js';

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

export function Changes({ changes }: { changes: FieldChange[] }): ReactNode {
  if (changes.length === 0) return 'Nothing was changed.';
  return (
    <Facts
      facts={Object.fromEntries(
        changes.map((change) => [businessLabels[change.field], <Difference change={change} />]),
      )}
    />
  );
}

export function LatestChanges({ details: { application, timeline } }: { details: ApplicationWithTimeline }): ReactNode {
  const amendment = timeline.findLast(({ type }) => type === 'vendor.application.amended');
  if (!amendment?.changes || application.status !== 'pending') return null;
  return (
    <Panel title={`Changed in revision ${amendment.revision}`}>
      <Changes changes={amendment.changes} />
    </Panel>
  );
}
