import type { ReactNode } from 'react';
import { Answer } from './answer.js';
import type { Field } from './form.js';

interface OldAndNewProps {
  field: Field;
  value: unknown;
  /** Null removes the answer. */
  proposed: unknown;
  showFile(id: string): ReactNode;
}

export function OldAndNew({ field, value, proposed, showFile }: OldAndNewProps): ReactNode {
  return (
    <dl className="old-and-new">
      <div className="quote">
        <dt>In force</dt>
        <dd>
          <Answer field={field} value={value} showFile={showFile} />
        </dd>
      </div>
      <div className="quote">
        <dt>Proposed</dt>
        <dd>{proposed === null ? 'No answer' : <Answer field={field} value={proposed} showFile={showFile} />}</dd>
      </div>
    </dl>
  );
}
