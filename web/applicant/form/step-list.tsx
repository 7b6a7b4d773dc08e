import { UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FieldError } from '../../../client/index.js';
import type { Section } from '../../answers/form.js';
import { t } from '../../languages/translate.js';
import { placeOf, placesOf, summaryStep } from './steps.js';

interface StepListProps {
  steps: Section[];
  current: Section;
  blockingErrors: FieldError[];
  onOpen(step: Section): void;
}

export function StepList({ steps, current, blockingErrors, onOpen }: StepListProps): ReactNode {
  const blocked = blockingErrors.map(placeOf);
  return (
    <ol className="steps form-steps" aria-label={t('form.steps')}>
      {steps.map((step) => {
        const done = step !== summaryStep && !placesOf(step).some((place) => blocked.includes(place));
        const isCurrent = step.id === current.id;
        return (
          <li
            key={step.id}
            aria-current={isCurrent ? 'step' : undefined}
            data-tone={isCurrent ? 'info' : done ? 'good' : undefined}
          >
            <UnstyledButton
              title={step.title}
              aria-label={done ? t('form.stepDone', { step: step.title }) : step.title}
              onClick={() => onOpen(step)}
            >
              <span>{step.title}</span>
            </UnstyledButton>
          </li>
        );
      })}
    </ol>
  );
}
