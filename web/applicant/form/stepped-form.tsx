import { Button, Group, Stack, Title } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { type ReactNode, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Application, Draft, FieldError, PolicyRequirement } from '../../../client/index.js';
import { homeCountryOf } from '../../answers/countries.js';
import { HomeCountryContext } from '../../answers/fields/field-props.js';
import { FailedUploadsProvider } from '../../answers/files/failed-uploads.js';
import { useIsUploading } from '../../answers/files/uploads.js';
import type { Section } from '../../answers/form.js';
import { LinkButton } from '../../components/buttons.js';
import { Form, reportHalfTyped, SubmitButton } from '../../components/form.js';
import { Notice } from '../../components/notice.js';
import { Panel } from '../../components/panel.js';
import { Hint } from '../../components/text.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { myApplicationsQuery } from '../../data/user-queries.js';
import { t } from '../../languages/translate.js';
import { saySame, typedOf } from '../draft/edits.js';
import { NotSaved, placesNotSaved, SaveStatus } from '../draft/save-status.js';
import { useDraftEditor } from '../draft/use-draft-editor.js';
import { useShownErrors } from './shown-errors.js';
import { AnswerFields, BusinessFields } from './step-fields.js';
import { StepList, useStepNavigation } from './step-navigation.js';
import { businessStep, changesStepOf, blockingErrorsOf, placeOf, placesOf, stepsOf, summaryStep } from './steps.js';
import { Summary } from './summary.js';

/** Amends the application that is given, and otherwise makes a new one. */
async function sendDraft(draft: Draft, form: PolicyRequirement[], amended?: Application): Promise<void> {
  const { step, replies, ...typed } = typedOf(form, amended, draft);
  const written = Object.fromEntries(Object.entries(replies).filter(([, reply]) => reply.trim() !== ''));
  const seen = { formId: draft.formId, updatedAt: draft.updatedAt };
  const sent = await (amended
    ? api.applications.amend(amended.id, { ...typed, replies: written, draft: seen })
    : api.applications.submit({ ...typed, policyVersion: draft.policyVersion, draft: seen }));
  queryClient.setQueryData(myApplicationsQuery.queryKey, (mine = []) => [
    sent,
    ...mine.filter(({ id }) => id !== sent.id),
  ]);
}

interface SteppedFormProps {
  form: PolicyRequirement[];
  read: Draft;
  latest?: Application;
}

export function SteppedForm({ form, read, latest }: SteppedFormProps): ReactNode {
  const navigate = useNavigate();
  const editing = useDraftEditor(latest, read, form);
  const { editor, draft, typed, amended } = editing;
  const [firstVersion] = useState(draft.policyVersion);
  const shown = useShownErrors(editing);
  const uploading = useIsUploading();
  const steps = stepsOf(form, draft);
  const changes = changesStepOf(form, draft, amended);
  const { current, visited, open } = useStepNavigation(editing, steps, changes);
  const position = steps.indexOf(current);
  const sends = current === changes || current === steps.at(-1);

  const page = useRef<HTMLDivElement>(null);
  const [stops, setStops] = useState(0);
  const [changedElsewhere, setChangedElsewhere] = useState(false);
  useDidUpdate(() => {
    const target = ['[data-stops-sending]', '[data-current] :is([aria-invalid="true"], [data-invalid])', 'h2']
      .map((selector) => page.current?.querySelector<HTMLElement>(selector))
      .find(Boolean);
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: 'center' });
  }, [current.id, stops]);

  /** The answers so far decide which steps there are, so the draft is saved before the next is chosen. */
  async function goOn(): Promise<void> {
    setChangedElsewhere(false);
    // Even with nothing to save, this finds out what another device has written.
    if (sends) editor.edit({ step: current.id });
    const saved = await editor.save();
    if (saved.policyVersion !== draft.policyVersion) return scrollTo(0, 0);
    const stepsNow = stepsOf(form, saved);
    const blockingErrors = blockingErrorsOf(saved);
    const obstaclesIn = (step: Section): FieldError[] =>
      blockingErrors.filter((error) => placesOf(step).includes(placeOf(error)));
    const here = [...stepsNow, changesStepOf(form, saved, amended)].find((step) => step?.id === current.id) ?? current;
    const blocked = [here, ...(sends ? stepsNow : [])].find((step) => obstaclesIn(step).length > 0);
    if (blocked) {
      shown.reveal(obstaclesIn(blocked));
      open(blocked);
      return setStops(stops + 1);
    }
    if (!sends) return open(stepsNow[stepsNow.findIndex(({ id }) => id === current.id) + 1] ?? summaryStep);
    if (placesNotSaved(editor.read()).length > 0) return setStops(stops + 1);
    if (!saySame(typed, typedOf(form, amended, saved))) {
      setChangedElsewhere(true);
      return setStops(stops + 1);
    }
    await sendDraft(saved, form, amended);
    editor.close();
    await navigate('/application', { replace: true });
  }

  function leaveFor(step: Section): void {
    if (!reportHalfTyped(page.current)) open(step);
  }

  function openPlace(place: string): void {
    const step = [current, ...steps].find((each) => placesOf(each).includes(place));
    if (step) leaveFor(step);
  }

  function contentOf(step: Section): ReactNode {
    if (step === businessStep) return <BusinessFields editing={editing} shown={shown} />;
    if (step === summaryStep) return <Summary steps={steps} editing={editing} onOpen={open} />;
    return <AnswerFields requirements={step.requirements} editing={editing} shown={shown} />;
  }

  const back =
    position === 0 ? (
      latest && (
        <LinkButton to="/application" variant="default">
          {t('form.back')}
        </LinkButton>
      )
    ) : (
      <Button variant="default" onClick={() => leaveFor(steps[position - 1] ?? summaryStep)}>
        {current === changes ? t('form.seeAll') : t('form.back')}
      </Button>
    );

  return (
    <HomeCountryContext value={homeCountryOf(form, typed.answers)}>
      {draft.policyVersion !== firstVersion && (
        <Notice tone="info" title={t('form.changedTitle')}>
          {t('form.changedText')}
        </Notice>
      )}
      {steps.length > 1 && current !== changes && (
        <StepList steps={steps} current={current} blockingErrors={blockingErrorsOf(draft)} onOpen={leaveFor} />
      )}
      <Panel>
        <Form noValidate onSubmit={goOn}>
          <Stack ref={page} gap="md">
            {steps.length > 1 && (
              <div>
                {position >= 0 && <Hint>{t('form.step', { position: position + 1, count: steps.length })}</Hint>}
                <Title order={2} fz="xl" tabIndex={-1} style={{ outline: 'none' }}>
                  <bdi>{current.title}</bdi>
                </Title>
              </div>
            )}
            <NotSaved editing={editing} onOpen={openPlace} />
            {changedElsewhere && sends && (
              <div tabIndex={-1} data-stops-sending>
                <Notice tone="warn" title={t('form.notSent')}>
                  {t('form.changedElsewhere')}
                </Notice>
              </div>
            )}
            <FailedUploadsProvider>
              {visited.map((step) => (
                <Stack
                  key={step.id}
                  display={step === current ? undefined : 'none'}
                  data-current={step === current || undefined}
                >
                  {contentOf(step)}
                </Stack>
              ))}
            </FailedUploadsProvider>
            <Group gap="xs" mt={4}>
              {back}
              <SubmitButton ml="auto" disabled={uploading}>
                {uploading
                  ? t('form.uploading')
                  : !sends
                    ? t('common.continue')
                    : amended
                      ? t('form.sendChanges')
                      : t('form.submit')}
              </SubmitButton>
            </Group>
          </Stack>
        </Form>
      </Panel>
      <SaveStatus editing={editing} />
    </HomeCountryContext>
  );
}
