import { Anchor, NativeSelect, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { ApplicationDetail, PolicyRequirement, VendorDetail } from '../../../client/index.js';
import { Answer } from '../../answers/answer.js';
import { formQuery, textOf } from '../../answers/form.js';
import type { Business } from '../../components/business.js';
import { Dialog } from '../../components/dialog.js';
import { Pill } from '../../components/notice.js';
import { Loaded } from '../../components/states.js';
import { isolated, Prose } from '../../components/text.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { staffLabels } from '../application/labels.js';
import { addressOf, type Counterpart, standingOf } from './matches.js';

interface Cell {
  label: string;
  shown: ReactNode;
  /** The cell's value, if it is plain text. */
  text?: string;
}

/** One column of a comparison, by the names that a match gives to fields. */
type Side = Map<string, Cell>;

function businessCells(business: Business): [string, Cell][] {
  return (Object.keys(staffLabels) as (keyof Business)[]).map((field) => [
    field,
    { label: staffLabels[field], text: business[field], shown: <Prose>{business[field]}</Prose> },
  ]);
}

/** A vendor's owner may no longer be the person who applied. */
function applicantCell({ user }: ApplicationDetail, vendor?: VendorDetail): Cell {
  const owners = vendor?.members.filter(({ role, userId }) => role.split(',').includes('owner') && userId !== user.id);
  const people = [
    `${user.name}\n${user.email}`,
    ...(owners ?? []).map(({ name, email }) => `Owner: ${name}\n${email}`),
  ];
  const text = people.join('\n');
  return { label: 'Applicant', text, shown: <Prose>{text}</Prose> };
}

function answerCells(
  form: PolicyRequirement[],
  { answers }: ApplicationDetail | VendorDetail,
  { files }: ApplicationDetail,
): [string, Cell][] {
  const showFile = (id: string): ReactNode => <bdi>{files.find((file) => file.id === id)?.name ?? 'A file'}</bdi>;
  return form
    .filter(({ key }) => answers[key] !== undefined)
    .map((field) => [
      `answers.${field.key}`,
      { label: textOf(field.label), shown: <Answer field={field} value={answers[field.key]} showFile={showFile} /> },
    ]);
}

async function sideOf(application: ApplicationDetail, vendor?: VendorDetail): Promise<Side> {
  const present = vendor ?? application;
  const form = await queryClient.fetchQuery(formQuery(present.policyVersion));
  return new Map([
    ...businessCells(present),
    ['applicant', applicantCell(application, vendor)],
    ...answerCells(form, present, application),
  ]);
}

async function readSide({ applicationId, vendorId }: Counterpart, signal: AbortSignal): Promise<Side> {
  const [application, vendor] = await Promise.all([
    api.review.get(applicationId, { signal }),
    vendorId ? api.vendors.get(vendorId, { signal }) : undefined,
  ]);
  return sideOf(application, vendor);
}

interface FieldRowProps {
  ours?: Cell;
  theirs?: Cell;
  matches: Counterpart['matches'];
}

function FieldRow({ ours, theirs, matches }: FieldRowProps): ReactNode {
  // The matching value may be in another field of the counterpart, or have been changed since.
  const elsewhere = matches.find(({ value }) => value !== null && (!theirs || theirs.text?.includes(value) === false));
  const notGiven = <Text c="dimmed">Not given</Text>;
  return (
    <tr data-matches={matches.length > 0 || undefined}>
      <th scope="row">
        <bdi>{ours?.label ?? theirs?.label}</bdi>{' '}
        {matches.length > 0 && (
          <Pill tone="warn">{matches.some(({ code }) => code === 'similar_name') ? 'Similar' : 'Matches'}</Pill>
        )}
      </th>
      <td>{ours?.shown ?? notGiven}</td>
      <td>
        {theirs?.shown ?? notGiven}
        {elsewhere && (
          <Text size="xs">
            Matched on <bdi>{elsewhere.value}</bdi>
          </Text>
        )}
      </td>
    </tr>
  );
}

function Comparison({ application, other }: { application: ApplicationDetail; other: Counterpart }): ReactNode {
  const query = useQuery({
    queryKey: ['side-by-side', application.id, application.revision, other.applicationId, other.vendorId],
    queryFn: ({ signal }) => Promise.all([sideOf(application), readSide(other, signal)]),
    gcTime: 0,
    structuralSharing: false,
  });
  return (
    <Loaded query={query}>
      {([ours, theirs]) => (
        <table className="side-by-side">
          <thead>
            <tr>
              <td />
              <th scope="col">This application</th>
              <th scope="col">
                <Anchor component={Link} to={addressOf(other)} inherit>
                  <bdi>{other.businessName}</bdi>
                </Anchor>{' '}
                ({standingOf(other)}
                {other.vendorId && ', as it is now'})
              </th>
            </tr>
          </thead>
          <tbody>
            {[...new Set([...ours.keys(), ...theirs.keys()])].map((field) => (
              <FieldRow
                key={field}
                ours={ours.get(field)}
                theirs={theirs.get(field)}
                matches={other.matches.filter((match) => match.field === field)}
              />
            ))}
          </tbody>
        </table>
      )}
    </Loaded>
  );
}

interface SideBySideProps {
  application: ApplicationDetail;
  counterparts: Counterpart[];
  onClose(): void;
}

export function SideBySide({ application, counterparts, onClose }: SideBySideProps): ReactNode {
  const [chosenId, setChosenId] = useState(counterparts[0]?.applicationId);
  const other = counterparts.find(({ applicationId }) => applicationId === chosenId) ?? counterparts[0];
  if (!other) return null;
  return (
    <Dialog title="Side by side" size={920} onClose={onClose}>
      <Stack>
        {counterparts.length > 1 && (
          <NativeSelect
            label="Compare with"
            data-autofocus
            value={other.applicationId}
            onChange={({ target }) => setChosenId(target.value)}
            data={counterparts.map((each) => ({
              value: each.applicationId,
              label: `${isolated(each.businessName)} (${standingOf(each)})`,
            }))}
          />
        )}
        <Comparison application={application} other={other} />
      </Stack>
    </Dialog>
  );
}
