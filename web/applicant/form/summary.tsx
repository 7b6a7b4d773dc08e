import { Divider, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { AnswerList } from '../../answers/answer-list.js';
import { useFailedUploads } from '../../answers/files/failed-uploads.js';
import type { Section } from '../../answers/form.js';
import { BusinessFacts, businessLabels } from '../../components/business.js';
import { SmallButton } from '../../components/buttons.js';
import { Pill } from '../../components/notice.js';
import { t, translate } from '../../languages/translate.js';
import { businessFields } from '../draft/edits.js';
import type { Editing } from '../draft/use-draft-editor.js';
import { useSlugCheck } from './slug-field.js';
import { businessStep, blockingErrorsOf, placeOf, placesOf, summaryStep } from './steps.js';

interface SummaryProps {
  steps: Section[];
  editing: Editing;
  onOpen(step: Section): void;
}

/** What is wrong in a place. Neither a taken shop address nor a failed upload is in the draft's own errors. */
function useFaults({ typed, draft }: Editing): (place: string) => string[] {
  const blockingErrors = blockingErrorsOf(draft);
  const failedUploads = useFailedUploads();
  const isTaken = useSlugCheck(typed.slug.trim()).data?.available === false;
  return (place) => {
    const blockingError = blockingErrors.find((error) => placeOf(error) === place);
    const own = blockingError ? [translate(blockingError)] : place === 'slug' && isTaken ? [t('slug.taken')] : [];
    const failed = failedUploads.filter(({ key }) => place === `answers.${key}`);
    return [...own, ...failed.map(({ name, cause }) => t('file.notUploaded', { name, cause }))];
  };
}

function Faults({ faults }: { faults: string[] }): ReactNode {
  return faults.map((fault, index) => (
    <Text key={index} c="var(--bad)" size="xs">
      {fault}
    </Text>
  ));
}

export function Summary({ steps, editing, onOpen }: SummaryProps): ReactNode {
  const { typed } = editing;
  const faultsAt = useFaults(editing);
  const remark = ({ key }: { key: string }): ReactNode => <Faults faults={faultsAt(`answers.${key}`)} />;
  const businessFaults = businessFields.flatMap((name) =>
    faultsAt(name).map((label) => t('common.actionOn', { action: businessLabels()[name], label })),
  );
  return steps
    .filter((step) => step !== summaryStep)
    .map((step) => (
      <Stack key={step.id} component="section" gap="sm" aria-label={step.title}>
        <Divider />
        <Group gap="xs">
          <Title order={3} fz="md">
            <bdi>{step.title}</bdi>
          </Title>
          {placesOf(step).flatMap(faultsAt).length > 0 && <Pill tone="warn">{t('form.notFinished')}</Pill>}
          <SmallButton ml="auto" aria-label={t('form.editStep', { step: step.title })} onClick={() => onOpen(step)}>
            {t('common.edit')}
          </SmallButton>
        </Group>
        {step === businessStep ? (
          <>
            <BusinessFacts business={typed} named />
            <Faults faults={businessFaults} />
          </>
        ) : (
          <AnswerList requirements={step.requirements} answers={typed.answers} remark={remark} />
        )}
      </Stack>
    ));
}
