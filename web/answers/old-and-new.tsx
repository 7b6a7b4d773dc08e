import type { ReactNode } from 'react';
import type { VendorRequirement } from '../../client/index.js';
import { Answer } from './answer.js';
import type { Field } from './form.js';

interface OldAndNewProps {
  field: Field;
  value: unknown;
  standing: Pick<VendorRequirement, 'proposed' | 'proposal'>;
  showFile(id: string): ReactNode;
}

export function OldAndNew({ field, value, standing: { proposed, proposal }, showFile }: OldAndNewProps): ReactNode {
  const looksSame = JSON.stringify(value ?? null) === JSON.stringify(proposed);
  const remark = proposal?.isSame ? ': the same answer' : ': another value, though it looks the same';
  return (
    <dl className="old-and-new">
      <div className="quote">
        <dt>In force</dt>
        <dd>
          <Answer field={field} value={value} showFile={showFile} />
        </dd>
      </div>
      <div className="quote">
        <dt>Proposed{looksSame && remark}</dt>
        <dd>{proposed === null ? 'No answer' : <Answer field={field} value={proposed} showFile={showFile} />}</dd>
      </div>
    </dl>
  );
}
