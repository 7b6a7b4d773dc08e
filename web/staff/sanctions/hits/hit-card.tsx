import { Anchor, Group, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { Party, StoredHit } from '../../../../client/index.js';
import { ActionButton } from '../../../components/action.js';
import { SmallButton } from '../../../components/buttons.js';
import { useOpenDialog } from '../../../components/dialog.js';
import { Pill, type Tone } from '../../../components/notice.js';
import { Row } from '../../../components/panel.js';
import { Hint, isolated } from '../../../components/text.js';
import { Time } from '../../../components/time.js';
import { api } from '../../../data/api.js';
import { useUser } from '../../../data/session.js';
import { Comparison } from './comparison.js';
import { type HitAction, hitActions, HitDialog } from './hit-dialog.js';
import { HitNotes } from './hit-notes.js';

export const hitStates: Record<StoredHit['state'], { label: string; tone: Tone }> = {
  open: { label: 'Open', tone: 'warn' },
  confirmed: { label: 'Confirmed', tone: 'bad' },
  dismissed: { label: 'Dismissed', tone: 'good' },
  outdated: { label: 'Outdated', tone: 'neutral' },
};

function SellerLink({ hit: { businessName, applicationId, vendorId } }: { hit: StoredHit }): ReactNode {
  return (
    <Anchor component={Link} to={vendorId ? `/vendors/${vendorId}` : `/review/${applicationId}`} inherit>
      <bdi>{businessName}</bdi>
    </Anchor>
  );
}

function DecisionButton({ hit, action }: { hit: StoredHit; action: HitAction }): ReactNode {
  const openDialog = useOpenDialog();
  const { label, gives } = hitActions[action];
  if (hit.state === gives) return null;
  return (
    <SmallButton
      aria-label={`${label} the hit ${hit.name} for ${hit.party.name}`}
      onClick={() => openDialog((close) => <HitDialog hit={hit} action={action} onClose={close} />)}
    >
      {label}
    </SmallButton>
  );
}

interface HitCardProps {
  hit: StoredHit;
  /** For a page that lists the hits of several sellers. */
  withSeller?: boolean;
}

/** An item of a `<ul className="rows">`. */
export function HitCard({ hit, withSeller }: HitCardProps): ReactNode {
  const { id, name, state, partyLabel, vendorId, isProposed, isListed, isSealed, createdAt } = hit;
  const { may } = useUser();
  const [revealed, setRevealed] = useState<Party>();
  const party = revealed ?? hit.party;
  const isMasked = isSealed && !revealed;
  const actions = may.approve && (
    <Group gap={6}>
      <DecisionButton hit={{ ...hit, party }} action="dismiss" />
      <DecisionButton hit={{ ...hit, party }} action="confirm" />
      {isMasked && (
        <ActionButton
          aria-label={`Reveal the party of the hit ${name}`}
          act={async () => setRevealed(await api.sanctions.reveal(id))}
        >
          Reveal
        </ActionButton>
      )}
      {isMasked && <Hint>Revealing what is masked goes on the timeline.</Hint>}
    </Group>
  );
  return (
    <Row
      title={withSeller ? <SellerLink hit={hit} /> : <bdi>{party.name}</bdi>}
      detail={
        <>
          {withSeller && `${vendorId ? 'Vendor' : 'Application'} · `}Found <Time at={createdAt} />
        </>
      }
      below={
        <Stack gap={8} mt={8}>
          <Comparison hit={hit} party={party} partyHeading={`Seller: ${isolated(partyLabel)}`} />
          <HitNotes hit={hit} />
          {actions}
        </Stack>
      }
    >
      {isProposed && <Pill tone="info">Only proposed</Pill>}
      {!isListed && <Pill tone="neutral">No longer on the list</Pill>}
      <Pill tone={hitStates[state].tone}>{hitStates[state].label}</Pill>
    </Row>
  );
}
