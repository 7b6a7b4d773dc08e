import type { ReactNode } from 'react';
import type { Answers, PolicyRequirement } from '../../client/index.js';
import { Fact } from '../components/panel.js';
import { Answer } from './answer.js';
import { OwnFileLink } from './files/own-files.js';
import { textOf } from './form.js';

interface AnswerListProps {
  requirements: PolicyRequirement[];
  answers: Answers;
  showFile?(id: string): ReactNode;
  /** Shown beneath an answer. */
  remark?(requirement: PolicyRequirement): ReactNode;
}

const ownFile = (id: string): ReactNode => <OwnFileLink id={id} />;

export function AnswerList({ requirements, answers, showFile = ownFile, remark }: AnswerListProps): ReactNode {
  return (
    <dl className="facts">
      {requirements.map((requirement) => (
        <Fact key={requirement.key} label={textOf(requirement.label)}>
          <Answer field={requirement} value={answers[requirement.key]} showFile={showFile} />
          {remark?.(requirement)}
        </Fact>
      ))}
    </dl>
  );
}
