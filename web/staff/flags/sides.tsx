import type { ReactNode } from 'react';
import type { ApplicationDetail, PolicyRequirement, VendorDetail } from '../../../client/index.js';
import { Answer } from '../../answers/answer.js';
import { formQuery, textOf } from '../../answers/form.js';
import type { Business } from '../../components/business.js';
import { Prose } from '../../components/text.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { staffLabels } from '../application/labels.js';
import type { Counterpart } from './matches.js';

export interface Cell {
  label: string;
  shown: ReactNode;
  /** The cell's value, if it is plain text. */
  text?: string;
}

/** One column of a comparison, by the names that a match gives to fields. */
export type Side = Map<string, Cell>;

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

export async function sideOf(application: ApplicationDetail, vendor?: VendorDetail): Promise<Side> {
  const present = vendor ?? application;
  const form = await queryClient.fetchQuery(formQuery(present.policyVersion));
  return new Map([
    ...businessCells(present),
    ['applicant', applicantCell(application, vendor)],
    ...answerCells(form, present, application),
  ]);
}

export async function readSide({ applicationId, vendorId }: Counterpart, signal: AbortSignal): Promise<Side> {
  const [application, vendor] = await Promise.all([
    api.review.get(applicationId, { signal }),
    vendorId ? api.vendors.get(vendorId, { signal }) : undefined,
  ]);
  return sideOf(application, vendor);
}
