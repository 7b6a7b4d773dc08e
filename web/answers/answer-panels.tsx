import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Answers } from '../../client/index.js';
import { Panel } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { AnswerList } from './answer-list.js';
import { formQuery, sectionsOf } from './form.js';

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
