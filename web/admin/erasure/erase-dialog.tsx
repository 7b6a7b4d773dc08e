import { Button, Group, List, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import type { FoundUser } from '../../../client/index.js';
import { Dialog } from '../../components/dialog.js';
import { Form, SubmitButton } from '../../components/form.js';
import { Notice } from '../../components/notice.js';
import { counted } from '../../components/text.js';
import { api } from '../../data/api.js';
import { clearCachesOf } from './erased-users.js';

const consequences = {
  'What goes': [
    'Their name, address, sign-in and place in every team.',
    'All that their applications say, with notes, reasons and mail. A pending one is withdrawn.',
    'Their draft, their uploads, and invitations to them.',
    'A closed vendor of which they are the last owner, with its files and team.',
  ],
  'What stays': [
    'Ids, states and times, so that totals and the order of events hold.',
    'What they did as staff or in a team, under the name “Erased”.',
    'Any other vendor of theirs, with its answers and files, even where these name them.',
    'Backups, and what was mailed, exported or sent to other systems.',
  ],
};

interface EraseDialogProps {
  user: FoundUser;
  onClose(): void;
}

function ErasedRecords({
  applications,
  hasPendingApplication,
  vendors,
  hits,
  otherTeams,
}: FoundUser['erases']): ReactNode {
  const kinds = [counted(applications, 'application'), counted(vendors.length, 'closed vendor')];
  return (
    <Notice tone="warn" title={`This erases their account, ${kinds.join(' and ')}`}>
      <List size="sm">
        {hasPendingApplication && <List.Item>One application is still pending, and is withdrawn.</List.Item>}
        {vendors.map(({ vendorId, businessName }) => (
          <List.Item key={vendorId}>
            <bdi>{businessName}</bdi> is erased, with its files and team.
          </List.Item>
        ))}
        {hits > 0 && (
          <List.Item>
            It deletes {counted(hits, 'sanctions hit')} that nobody has dismissed. You may have to keep such records.
          </List.Item>
        )}
        {otherTeams > 0 && <List.Item>They leave {counted(otherTeams, 'other team')}.</List.Item>}
      </List>
    </Notice>
  );
}

function Consequences({ onClose, onContinue }: { onClose(): void; onContinue(): void }): ReactNode {
  return (
    <Stack>
      {Object.entries(consequences).map(([title, lines]) => (
        <div key={title}>
          <Text fw={600}>{title}</Text>
          <List size="sm" mt={4} spacing={2}>
            {lines.map((line) => (
              <List.Item key={line}>{line}</List.Item>
            ))}
          </List>
        </div>
      ))}
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button onClick={onContinue}>Continue</Button>
      </Group>
    </Stack>
  );
}

function FinalConfirmation({ user, onClose }: EraseDialogProps): ReactNode {
  const { id, email, erases } = user;
  const navigate = useNavigate();
  const [typed, setTyped] = useState('');
  const matches = typed.trim().toLowerCase() === email.toLowerCase();
  async function erase(): Promise<void> {
    if (!matches) return;
    await api.privacy.erase(id, { vendors: erases.vendors.length });
    clearCachesOf(user);
    // Replaces the current entry of the browser's history, which holds the erased user's address.
    await navigate(`/erasure/${encodeURIComponent(id)}`, { replace: true });
  }
  return (
    <Form onSubmit={erase}>
      <Text>
        This cannot be undone. <bdi>{email}</bdi> loses access at once.
      </Text>
      <TextInput
        label="Type their address to confirm"
        inputMode="email"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        autoFocus
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <SubmitButton color="red" disabled={!matches}>
          Erase for good
        </SubmitButton>
      </Group>
    </Form>
  );
}

export function EraseDialog({ user, onClose }: EraseDialogProps): ReactNode {
  const [hasRead, setHasRead] = useState(false);
  return (
    <Dialog
      title={
        <>
          Erase <bdi>{user.name}</bdi>?
        </>
      }
      size={560}
      onClose={onClose}
    >
      <Stack>
        <ErasedRecords {...user.erases} />
        {hasRead ? (
          <FinalConfirmation user={user} onClose={onClose} />
        ) : (
          <Consequences onClose={onClose} onContinue={() => setHasRead(true)} />
        )}
      </Stack>
    </Dialog>
  );
}
