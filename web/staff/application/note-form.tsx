import { Stack, Textarea } from '@mantine/core';
import { Lock } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { Form, SubmitButton } from '../../components/form.js';
import { api } from '../../data/api.js';
import { useDraft } from '../../data/drafts.js';
import { useUser } from '../../data/session.js';

export function NoteForm({ applicationId, ref }: { applicationId: string; ref: Ref<HTMLTextAreaElement> }): ReactNode {
  const draft = useDraft(`${useUser().id}:note:${applicationId}`, '');
  async function add(): Promise<void> {
    await api.review.addNote(applicationId, { text: draft.value });
    draft.set('');
    draft.forget();
    // Leaves the field, since the page's shortcuts work only outside one.
    (document.activeElement as HTMLElement | null)?.blur();
  }
  return (
    <Form onSubmit={add}>
      {({ errors }) => (
        <Stack className="private-note">
          <Textarea
            ref={ref}
            name="text"
            aria-label="Note"
            placeholder="Add a note. Only staff see it."
            leftSection={<Lock size={14} />}
            description="A private note. The seller never sees it."
            value={draft.value}
            error={errors.text}
            onChange={({ target }) => draft.set(target.value)}
            onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
            dir="auto"
            autosize
            minRows={2}
          />
          {draft.value !== '' && (
            <SubmitButton variant="default" size="xs" ml="auto" mt={-6}>
              Add note
            </SubmitButton>
          )}
        </Stack>
      )}
    </Form>
  );
}
