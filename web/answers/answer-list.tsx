import type { ReactNode } from 'react';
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
        <div key={requirement.key}>
          <dt>
            <bdi>{textOf(requirement.label)}</bdi>
          </dt>
          <dd>
            <Answer field={requirement} value={answers[requirement.key]} showFile={showFile} />
            {remark?.(requirement)}
          </dd>
        </div>
      ))}
    </dl>
  );
}
