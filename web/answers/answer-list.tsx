import type { ReactNode } from 'react';
import { Fact } from '../components/panel.js';
import { Answer } from './answer.js';
import { OwnFileLink } from './files/own-files.js';
import { type Answers, type Requirement, textOf } from './form.js';

interface AnswerListProps {
  requirements: Requirement[];
  answers: Answers;
  showFile?(id: string): ReactNode;
  /** Stands beneath an answer. */
  remark?(requirement: Requirement): ReactNode;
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
