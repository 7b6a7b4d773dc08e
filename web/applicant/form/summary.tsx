import { Button, Divider, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { AnswerList } from '../../answers/answer-list.js';
import type { Section } from '../../answers/form.js';
import { BusinessFacts } from '../../components/business.js';
import { Pill } from '../../components/notice.js';
import { retell, t } from '../../languages/translate.js';
import { businessStep, obstaclesOf, placeOf, placesOf, summaryStep } from './steps.js';
import type { Editing } from './use-draft-editor.js';

interface SummaryProps {
  steps: Section[];
  editing: Editing;
  onOpen(step: Section): void;
}

export function Summary({ steps, editing: { typed, draft }, onOpen }: SummaryProps): ReactNode {
  const obstacles = obstaclesOf(draft);
  function remark({ key }: { key: string }): ReactNode {
    const obstacle = obstacles.find((error) => placeOf(error) === `answers.${key}`);
    return (
      obstacle && (
        <Text c="var(--bad)" size="xs">
          {retell(obstacle.message)}
        </Text>
      )
    );
  }
  return steps
    .filter((step) => step !== summaryStep)
    .map((step) => (
      <Stack key={step.id} component="section" gap="sm" aria-label={step.title}>
        <Divider />
        <Group gap="xs">
          <Title order={3} fz="md">
            <bdi>{step.title}</bdi>
          </Title>
          {obstacles.some((error) => placesOf(step).includes(placeOf(error))) && (
            <Pill tone="warn">{t('form.notFinished')}</Pill>
          )}
          <Button
            variant="default"
            size="xs"
            ml="auto"
            aria-label={t('form.editStep', { step: step.title })}
            onClick={() => onOpen(step)}
          >
            {t('common.edit')}
          </Button>
        </Group>
        {step === businessStep ? (
          <BusinessFacts business={typed} named />
        ) : (
          <AnswerList requirements={step.requirements} answers={typed.answers} remark={remark} />
        )}
      </Stack>
    ));
}
