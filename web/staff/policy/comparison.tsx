import { Text } from '@mantine/core';
import { structuredPatch } from 'diff';
import { type ReactNode, useMemo } from 'react';

interface Line {
  sign: string;
  text: string;
  /** The line's number in the earlier text if it was removed, and otherwise in the later one. */
  number: number;
}

const whole = (text: string): string => (text === '' ? '' : `${text.trimEnd()}\n`);

/** Hunks of changed lines with three lines of context. Gives undefined for long texts with little in common. */
function hunksOf(from: string, to: string): Line[][] | undefined {
  return structuredPatch('', '', whole(from), whole(to), '', '', { context: 3, timeout: 1_000 })?.hunks.map(
    ({ lines, oldStart, newStart }) => {
      let [earlier, later] = [oldStart - 1, newStart - 1];
      return lines.map((line) => {
        const sign = line.charAt(0);
        if (sign !== '+') earlier++;
        if (sign !== '-') later++;
        return { sign, text: line.slice(1), number: sign === '-' ? earlier : later };
      });
    },
  );
}

export function Comparison({ from, to }: { from: string; to: string }): ReactNode {
  const hunks = useMemo(() => hunksOf(from, to), [from, to]);
  if (!hunks?.length)
    return (
      <Text c="dimmed" p="md">
        {hunks ? 'The texts are the same.' : 'The texts differ too much to compare line by line.'}
      </Text>
    );
  return (
    <div className="comparison" role="group" aria-label="Changed lines" tabIndex={0}>
      {hunks.map((lines, hunk) => (
        <div key={hunk}>
          {lines.map(({ sign, text, number }, index) => {
            const Tag = sign === '+' ? 'ins' : sign === '-' ? 'del' : 'div';
            return (
              <Tag key={index} data-number={number} data-sign={sign}>
                <span>{text}</span>
              </Tag>
            );
          })}
        </div>
      ))}
    </div>
  );
}
