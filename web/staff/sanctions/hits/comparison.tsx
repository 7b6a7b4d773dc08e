import { List, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Hit, Party } from '../../../../client/index.js';
import { SmallButton } from '../../../components/buttons.js';
import { Pill } from '../../../components/notice.js';
import { Hint, Prose } from '../../../components/text.js';
import { entryName } from '../lists/list-names.js';
import { dateOfBirth, listedBirth } from './births.js';

export const typeNames = { person: 'Person', organization: 'Organization' };

const unfoldedValues = 4;

const notGiven = <Text c="dimmed">Not given</Text>;

/** Some entries have dozens of aliases, so only the first few are shown until the rest are asked for. */
function Values({ noun, children }: { noun: string; children: ReactNode[] }): ReactNode {
  const [isUnfolded, setIsUnfolded] = useState(false);
  const isLong = children.length > unfoldedValues + 1;
  if (children.length === 0) return notGiven;
  return (
    <>
      {(isLong && !isUnfolded ? children.slice(0, unfoldedValues) : children).map((value, index) => (
        <div key={index}>{value}</div>
      ))}
      {isLong && (
        <SmallButton mt={4} aria-expanded={isUnfolded} onClick={() => setIsUnfolded(!isUnfolded)}>
          {isUnfolded ? 'Show fewer' : `Show all ${children.length} ${noun}`}
        </SmallButton>
      )}
    </>
  );
}

function Pair({ label, ofParty, children }: { label: string; ofParty: ReactNode; children: ReactNode }): ReactNode {
  return (
    <tr>
      <th scope="row">{label}</th>
      <td>{ofParty || notGiven}</td>
      <td>{children || notGiven}</td>
    </tr>
  );
}

/** For what only an entry has. It is left out where the list gives none. */
function OfEntry({ noun, children }: { noun: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return null;
  return (
    <tr className="of-entry">
      <th scope="row">Listed {noun}</th>
      <td />
      <td>
        <Values noun={noun}>{children}</Values>
      </td>
    </tr>
  );
}

const asText = (text: string): ReactNode => <bdi>{text}</bdi>;

interface ComparisonProps {
  hit: Hit;
  /** A seller's party, or what was searched for. */
  party: Omit<Party, 'key'>;
  partyHeading: string;
}

/** A party beside the list's entry that it is like, and why the two matched. */
export function Comparison({ hit, party, partyHeading }: ComparisonProps): ReactNode {
  const { list, entry, matchedName, score, reasons } = hit;
  return (
    <div className="hit-comparison">
      <table className="side-by-side" aria-label={`${party.name} beside the entry ${entry.name}`}>
        <thead>
          <tr>
            <td />
            <th scope="col">{partyHeading}</th>
            <th scope="col">{entryName(list, entry.id)}</th>
          </tr>
        </thead>
        <tbody>
          <Pair label="Name" ofParty={<Prose>{party.name}</Prose>}>
            <Prose>{matchedName}</Prose>
            {matchedName !== entry.name && <Hint>An alias of {asText(entry.name)}</Hint>}
          </Pair>
          <Pair label="Type" ofParty={party.type && typeNames[party.type]}>
            {entry.type && typeNames[entry.type]}
          </Pair>
          {(party.born || entry.births.length > 0 || entry.type !== 'organization') && (
            <Pair label="Born" ofParty={party.born && dateOfBirth(party.born)}>
              <Values noun="dates">{entry.births.map(listedBirth)}</Values>
            </Pair>
          )}
          <OfEntry noun="aliases">
            {entry.aliases.map(({ name, isWeak }) => (
              <>
                {asText(name)} {isWeak && <Pill tone="neutral">Weak</Pill>}
              </>
            ))}
          </OfEntry>
          <OfEntry noun="nationalities">{entry.nationalities.map(asText)}</OfEntry>
          <OfEntry noun="programmes">{entry.programmes.map(asText)}</OfEntry>
        </tbody>
      </table>
      <div className="hit-reasons">
        <Text fw={600}>Score {score.toFixed(2)}</Text>
        <List size="sm" listStyleType="disc">
          {reasons.map((reason, index) => (
            <List.Item key={index}>{reason}</List.Item>
          ))}
        </List>
      </div>
    </div>
  );
}
