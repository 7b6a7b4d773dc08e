import { Anchor, Stack, Textarea, TextInput } from '@mantine/core';
import { type FocusEvent, type ReactNode, useState } from 'react';
import type { PolicyRequirement, Requirement } from '../../../client/index.js';
import { AnswerField } from '../../answers/fields/answer-field.js';
import { faultsOf } from '../../answers/fields/field-props.js';
import { textOf } from '../../answers/form.js';
import { headingOf, problemOf } from '../../answers/standing.js';
import { businessLabels } from '../../components/business.js';
import { ContactFields } from '../../components/contact-fields.js';
import { useFieldErrors } from '../../components/form.js';
import { Notice } from '../../components/notice.js';
import { Prose } from '../../components/text.js';
import { t, translate } from '../../languages/translate.js';
import type { Edits } from '../draft/edits.js';
import type { Editing } from '../draft/use-draft-editor.js';
import type { ShownErrors } from './shown-errors.js';
import { SlugField, slugOf } from './slug-field.js';
import { placeOf } from './steps.js';

interface StepProps {
  editing: Editing;
  shown: ShownErrors;
}

export function BusinessFields({ editing: { editor, typed, draft, edits }, shown }: StepProps): ReactNode {
  const errors = {
    ...Object.fromEntries(shown.errors.map((error) => [placeOf(error), translate(error)])),
    ...useFieldErrors(),
  };
  const followsName = typed.slug === '' || typed.slug === slugOf(typed.businessName);
  const slugRefusal = draft.errors.find((error) => placeOf(error) === 'slug');
  function edit(fields: Edits): void {
    shown.enter(Object.keys(fields)[0] ?? '');
    editor.edit(fields);
  }
  return (
    <Stack gap="md" onBlur={({ target }) => shown.leave(target.getAttribute('name') ?? '')}>
      <TextInput
        name="businessName"
        label={businessLabels().businessName}
        value={typed.businessName}
        error={errors.businessName}
        onChange={({ target: { value } }) => edit({ businessName: value, ...(followsName && { slug: slugOf(value) }) })}
        autoComplete="organization"
        dir="auto"
      />
      <SlugField
        value={typed.slug}
        error={errors.slug}
        saved={edits.slug === undefined ? { refusal: slugRefusal && translate(slugRefusal) } : undefined}
        onChange={(slug) => edit({ slug })}
      />
      <ContactFields value={typed} errors={errors} onChange={edit} />
    </Stack>
  );
}

/** The reason for a rejection stays while the answer is edited, since it says what to correct. */
function Problem({ standing, changed }: { standing: Requirement; changed: boolean }): ReactNode {
  return (
    <Notice tone={changed ? 'neutral' : 'warn'} title={standing.problem && headingOf(standing.problem.message)}>
      <Prose>{problemOf(standing)}</Prose>
    </Notice>
  );
}

/** A reviewer can be wrong, and the applicant must not have to type a false answer to go on. */
function Reply({
  requirement: { key, label },
  editing: { editor, typed },
}: {
  requirement: PolicyRequirement;
  editing: Editing;
}): ReactNode {
  const [isAsked, setAsked] = useState(false);
  const reply = typed.replies[key] ?? '';
  if (!isAsked && reply === '') {
    return (
      <Anchor
        component="button"
        type="button"
        size="sm"
        ta="start"
        aria-label={t('common.actionOn', { action: t('form.isRight'), label: textOf(label) })}
        onClick={() => setAsked(true)}
      >
        {t('form.isRight')}
      </Anchor>
    );
  }
  return (
    <Textarea
      label={t('form.whyRight')}
      value={reply}
      maxLength={2_000}
      autoFocus={isAsked}
      autosize
      minRows={2}
      dir="auto"
      onChange={({ target }) => {
        setAsked(true);
        editor.edit({ replies: { [key]: target.value } });
      }}
    />
  );
}

interface AnswerFieldsProps extends StepProps {
  requirements: PolicyRequirement[];
}

export function AnswerFields({ requirements, editing, shown }: AnswerFieldsProps): ReactNode {
  const { editor, typed, draft, amended } = editing;
  return (
    <Stack gap="lg">
      {requirements.map((requirement) => {
        const { key } = requirement;
        const place = `answers.${key}`;
        const [judged, now] = [amended, draft].map((of) => of?.requirements.find((each) => each.key === key));
        const leave = ({ currentTarget, relatedTarget }: FocusEvent): unknown =>
          currentTarget.contains(relatedTarget) || shown.leave(place);
        const faulted = judged?.state === 'rejected' || judged?.state === 'expired';
        return (
          <Stack key={key} gap="xs" className={faulted ? 'faulted' : undefined} onBlur={leave}>
            {faulted && <Problem standing={judged} changed={now?.state !== judged.state} />}
            <AnswerField
              field={requirement}
              value={typed.answers[key]}
              faults={faultsOf(shown.errors, key)}
              onChange={(value) => {
                shown.enter(place);
                editor.edit({ answers: { [key]: value } });
              }}
            />
            {judged?.state === 'rejected' &&
              judged.type !== 'consent' &&
              (now?.state === 'rejected' || key in typed.replies) && (
                <Reply requirement={requirement} editing={editing} />
              )}
          </Stack>
        );
      })}
    </Stack>
  );
}
