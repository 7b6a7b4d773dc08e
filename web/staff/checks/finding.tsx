import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Check, Finding } from '../../../client/index.js';
import { addressOf } from '../../answers/answer.js';
import { countryName } from '../../answers/countries.js';
import { isMask, partsOf, stringOf } from '../../answers/form.js';
import { Pill } from '../../components/notice.js';
import { Prose } from '../../components/text.js';
import { registerOf } from './check-state.js';
import { markDifferences, type Part } from './differences.js';
import { type CheckSubject, labelOf } from './subject.js';

interface FindingProps {
  check: Check;
  /** The check's own, or the whole one once a sealed finding is revealed. */
  finding: Finding;
  subject: CheckSubject;
}

interface Pair {
  label: string;
  typed: string;
  registered: string | null;
  /** Stands where the register gives nothing. */
  absent?: string;
  /** Words that are no difference on either side. */
  ignored?: string;
  isUnjudged?: boolean;
}

function Marked({ parts }: { parts: Part[] }): ReactNode {
  return <Prose>{parts.map(({ text, differs }, index) => (differs ? <mark key={index}>{text}</mark> : text))}</Prose>;
}

function PairRow({ label, typed, registered, absent = 'Not given', ignored = '', isUnjudged }: Pair): ReactNode {
  const isComparable = typed !== '' && registered !== null && !isMask(typed) && !isMask(registered);
  const partsBeside = (text: string, other: string): Part[] =>
    markDifferences(text, isComparable ? `${other} ${ignored}` : text);
  const [ofSeller, ofRegister] = [partsBeside(typed, registered ?? ''), partsBeside(registered ?? '', typed)];
  return (
    <tr>
      <th scope="row">
        <bdi>{label}</bdi>{' '}
        {[...ofSeller, ...ofRegister].some(({ differs }) => differs) && <Pill tone="warn">Differs</Pill>}{' '}
        {isUnjudged && <Pill tone="neutral">Not compared by the check</Pill>}
      </th>
      <td>{typed ? <Marked parts={ofSeller} /> : <Text c="dimmed">Not given</Text>}</td>
      <td>{registered ? <Marked parts={ofRegister} /> : <Text c="dimmed">{absent}</Text>}</td>
    </tr>
  );
}

/** A check names no address, and a policy may ask for several, such as one for returns. */
function nearestAddress({
  finding,
  subject: { requirements, answers },
}: FindingProps): CheckSubject['requirements'][number] | undefined {
  const missingFrom = (key: string): number =>
    markDifferences(finding.address ?? '', addressOf(answers[key])).filter(({ differs }) => differs).length;
  return requirements
    .filter(({ type, key }) => type === 'address' && answers[key])
    .sort((one, other) => missingFrom(one.key) - missingFrom(other.key))[0];
}

function addressPair(props: FindingProps): Pair {
  const { finding, subject } = props;
  const field = nearestAddress(props);
  const value = field && subject.answers[field.key];
  return {
    label: field?.label ?? 'Address',
    typed: isMask(value) ? value : value ? addressOf(value) : '',
    registered: finding.address,
    // A register leaves out its own country.
    ignored: partsOf(value).country ? countryName(stringOf(partsOf(value).country)) : '',
  };
}

function namePair({ check: { nameKey }, finding, subject }: FindingProps): Pair {
  return {
    label: nameKey ? labelOf(subject, nameKey) : 'Business name',
    typed: stringOf(subject.answers[nameKey ?? 'businessName']),
    registered: finding.name,
    absent: 'Withheld',
    isUnjudged: !finding.nameCompared,
  };
}

/** What a register says, beside what the seller typed. */
export function FindingTable(props: FindingProps): ReactNode {
  const { check, finding, subject } = props;
  const isUnknown = (check.code ?? check.overruled?.code) === 'not_found';
  const { numberKey = '' } = check;
  return (
    <table className="finding" aria-label={`${check.label}: the seller and the register`}>
      <thead>
        <tr>
          <td />
          <th scope="col">{subject.kind === 'proposal' ? 'The seller proposes' : 'The seller typed'}</th>
          <th scope="col">{registerOf(check)} says</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">
            <bdi>{labelOf(subject, numberKey)}</bdi>
          </th>
          <td>
            <Prose>{stringOf(subject.answers[numberKey])}</Prose>
          </td>
          <td>{isUnknown ? 'No valid entry' : 'Has an entry'}</td>
        </tr>
        {!isUnknown && <PairRow {...namePair(props)} />}
        {finding.address && <PairRow {...addressPair(props)} />}
      </tbody>
    </table>
  );
}
