import type { ReactNode } from 'react';
import type { VendorRequirement } from '../../client/index.js';
import { t } from '../languages/translate.js';
import { Answer } from './answer.js';
import type { Field } from './form.js';

interface OldAndNewProps {
  field: Field;
  value: unknown;
  standing: Pick<VendorRequirement, 'proposed' | 'proposal'>;
  showFile?(id: string): ReactNode;
}

export function OldAndNew({ field, value, standing: { proposed, proposal }, showFile }: OldAndNewProps): ReactNode {
  const looksSame = JSON.stringify(value ?? null) === JSON.stringify(proposed);
  const alike = proposal?.isSame ? 'proposal.proposedSame' : 'proposal.proposedAlike';
  return (
    <dl className="old-and-new">
      <div className="quote">
        <dt>{t('proposal.inForce')}</dt>
        <dd>
          <Answer field={field} value={value} showFile={showFile} />
        </dd>
      </div>
      <div className="quote">
        <dt>{t(looksSame ? alike : 'proposal.proposed')}</dt>
        <dd>
          {proposed === null ? t('proposal.noAnswer') : <Answer field={field} value={proposed} showFile={showFile} />}
        </dd>
      </div>
    </dl>
  );
}
