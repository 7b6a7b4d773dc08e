import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Answers, PolicyRequirement } from '../../client/index.js';
import { Fact, Panel } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { Answer } from './answer.js';
import { formQuery, sectionsOf, textOf } from './form.js';

interface AnswerListProps {
  requirements: PolicyRequirement[];
  answers: Answers;
  /** Shown beneath an answer. */
  remark?(requirement: PolicyRequirement): ReactNode;
}

export function AnswerList({ requirements, answers, remark }: AnswerListProps): ReactNode {
  return (
    <dl className="facts">
      {requirements.map((requirement) => (
        <Fact key={requirement.key} label={textOf(requirement.label)}>
          <Answer field={requirement} value={answers[requirement.key]} />
          {remark?.(requirement)}
        </Fact>
      ))}
    </dl>
  );
}

interface AnswerPanelsProps {
  of: { policyVersion: number; answers: Answers };
}

/** What an application has answered, a panel for each section. */
export function AnswerPanels({ of: { policyVersion, answers } }: AnswerPanelsProps): ReactNode {
  const answered = Object.keys(answers).map((key) => ({ key }));
  const query = useQuery({ ...formQuery(policyVersion), enabled: answered.length > 0 });
  if (answered.length === 0) return null;
  return (
    <Loaded query={query}>
      {(form) =>
        sectionsOf(form, answered).map(({ id, title, requirements }) => (
          <Panel key={id} title={title}>
            <AnswerList requirements={requirements} answers={answers} />
          </Panel>
        ))
      }
    </Loaded>
  );
}
