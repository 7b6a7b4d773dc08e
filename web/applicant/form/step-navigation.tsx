import { UnstyledButton } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { FieldError } from '../../../client/index.js';
import type { Section } from '../../answers/form.js';
import { t } from '../../languages/translate.js';
import type { Editing } from '../draft/use-draft-editor.js';
import { businessStep, placeOf, placesOf, summaryStep } from './steps.js';

export interface StepNavigation {
  current: Section;
  /** These steps stay mounted but hidden, so that an upload continues when the applicant moves on. */
  visited: Section[];
  open(step: Section): void;
}

/** The step is in the address, for the browser's Back button, and in the draft, for another device. */
export function useStepNavigation(
  { editor, typed, draft }: Editing,
  steps: Section[],
  changes: Section | undefined,
): StepNavigation {
  const [search, setSearch] = useSearchParams();
  const [firstId] = useState(changes?.id ?? typed.step ?? (draft.applicationId ? summaryStep.id : undefined));
  const [leftIds, setLeftIds] = useState<string[]>([]);
  const currentId = search.get('step') ?? firstId;
  const current = [...steps, changes].find((step) => step && step.id === currentId) ?? businessStep;
  return {
    current,
    visited: current === changes ? [changes] : steps.filter((step) => step === current || leftIds.includes(step.id)),
    open({ id }) {
      if (id === current.id) return;
      setLeftIds([...leftIds, current.id, id]);
      setSearch({ step: id });
      editor.edit({ step: id });
    },
  };
}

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
