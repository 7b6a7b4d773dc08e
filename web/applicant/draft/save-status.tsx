import { Group, Stack, Text } from '@mantine/core';
import { Check, CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { ApiError } from '../../../client/index.js';
import { Answer } from '../../answers/answer.js';
import { type Field, textOf } from '../../answers/form.js';
import { SmallButton } from '../../components/buttons.js';
import { Notice } from '../../components/notice.js';
import { Fact } from '../../components/panel.js';
import { describeFailure } from '../../data/errors.js';
import { t } from '../../languages/translate.js';
import { byPlace, editsOf, fieldAt, typedOf } from './edits.js';
import type { Editing } from './use-draft-editor.js';

function whyNotSaved({ form, failure, overtaken }: Editing): string | undefined {
  if (!failure) return Object.keys(overtaken).length > 0 ? t('draft.awaitsChoice') : undefined;
  // A refusal's path is `changes`, and then the place.
  const path = failure instanceof ApiError ? failure.errors[0]?.path : undefined;
  const field = path && fieldAt(form, path.slice(1, 3).join('.'));
  const cause = describeFailure(failure);
  return field ? t('draft.refusedAt', { label: textOf(field.label), cause }) : cause;
}

export function SaveStatus({ editing }: { editing: Editing }): ReactNode {
  const cause = whyNotSaved(editing);
  const saving = Object.keys(editing.edits).length > 0;
  const saved = !saving && editing.draft.updatedAt !== null;
  return (
    <Group gap={6} wrap="nowrap" justify="center" c={cause ? 'var(--warn)' : 'dimmed'}>
      {cause ? <CloudOff size={14} /> : saved && <Check size={14} />}
      <Text size="xs" role={cause && 'alert'}>
        {cause
          ? t('draft.notSaved', { cause })
          : saving
            ? t('draft.saving')
            : saved
              ? t('draft.saved')
              : t('draft.autosave')}
      </Text>
    </Group>
  );
}

/** The places whose typing did not reach the draft. The form is not sent until the applicant has seen to each. */
export function placesNotSaved({ form, overtaken, lost }: Pick<Editing, 'form' | 'overtaken' | 'lost'>): string[] {
  return [...Object.keys(overtaken), ...lost].filter((place) => fieldAt(form, place));
}

interface PlaceProps {
  editing: Editing;
  place: string;
  field: Field;
}

function Overtaken({ editing: { editor, form, amended, draft, overtaken }, place, field }: PlaceProps): ReactNode {
  const show = (value: unknown): ReactNode => <Answer field={field} value={value} />;
  function takeMine(): void {
    editor.dismiss(place);
    editor.edit(editsOf({ [place]: overtaken[place] }));
  }
  return (
    <Notice tone="warn" title={t('draft.overtaken', { label: textOf(field.label) })}>
      <Stack gap="xs" mt="xs">
        <dl className="facts">
          <Fact label={t('draft.theirs')}>{show(byPlace(typedOf(form, amended, draft))[place])}</Fact>
          <Fact label={t('draft.mine')}>{show(overtaken[place])}</Fact>
        </dl>
        <Group gap="xs">
          <SmallButton onClick={() => editor.dismiss(place)}>{t('draft.keepSaved')}</SmallButton>
          <SmallButton onClick={takeMine}>{t('draft.useMine')}</SmallButton>
        </Group>
      </Stack>
    </Notice>
  );
}

function Lost({
  editing: { editor, mayHaveArrived },
  place,
  field,
  onOpen,
}: PlaceProps & Pick<NotSavedProps, 'onOpen'>): ReactNode {
  return (
    <Notice tone="warn" title={t(mayHaveArrived ? 'draft.perhapsLost' : 'draft.lost', { label: textOf(field.label) })}>
      <Text>{t('draft.lostText')}</Text>
      <Group gap="xs" mt="xs">
        <SmallButton onClick={() => onOpen(place)}>{t('draft.typeAgain')}</SmallButton>
        <SmallButton onClick={() => editor.dismiss(place)}>{t('draft.keepSaved')}</SmallButton>
      </Group>
    </Notice>
  );
}

interface NotSavedProps {
  editing: Editing;
  onOpen(place: string): void;
}

const bringIntoView = (notice: HTMLElement | null): void => void notice?.scrollIntoView({ block: 'nearest' });

export function NotSaved({ editing, onOpen }: NotSavedProps): ReactNode {
  return placesNotSaved(editing).map((place) => {
    const props = { editing, place, field: fieldAt(editing.form, place) as Field };
    return (
      <div key={place} ref={bringIntoView} tabIndex={-1} data-stops-sending>
        {place in editing.overtaken ? <Overtaken {...props} /> : <Lost {...props} onOpen={onOpen} />}
      </div>
    );
  });
}
