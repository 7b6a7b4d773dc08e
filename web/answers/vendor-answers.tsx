import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PolicyRequirement, Vendor, VendorRequirement } from '../../client/index.js';
import { businessLabels } from '../components/business.js';
import { Pill } from '../components/notice.js';
import { formatTime, Time } from '../components/time.js';
import { rich, t, translateStored } from '../languages/translate.js';
import { type Section, sectionsOf } from './form.js';

export const businessNameKey = 'businessName';

/** The API lists the business name as a requirement only while it is due, rejected or proposed. Otherwise this stands in. */
const nameInForce = {
  state: 'accepted',
  problem: null,
  deadline: null,
  due: null,
  proposed: null,
  proposal: null,
} as const;

/** A requirement, with all that the vendor says of it. */
export interface VendorAnswer {
  field: PolicyRequirement;
  standing: VendorRequirement;
  /** The one in force, or null. */
  value: unknown;
}

export type AnswerSection = Omit<Section, 'requirements'> & { answers: VendorAnswer[] };

/** The name comes first, since it is changed as an answer is. */
export function answerSectionsOf(vendor: Vendor, form: PolicyRequirement[]): AnswerSection[] {
  const values: Vendor['answers'] = { ...vendor.answers, [businessNameKey]: vendor.businessName };
  const nameField = {
    key: businessNameKey,
    type: 'text',
    label: businessLabels().businessName,
    required: true,
  } as const;
  const name = { id: businessNameKey, title: t('vendor.nameSection'), requirements: [nameField] };
  return [name, ...sectionsOf(form, vendor.requirements)].map(({ requirements, ...section }) => ({
    ...section,
    answers: requirements.map((field) => ({
      field,
      standing: vendor.requirements.find(({ key }) => key === field.key) ?? { ...nameField, ...nameInForce },
      value: values[field.key] ?? null,
    })),
  }));
}

export function answersOf(vendor: Vendor, form: PolicyRequirement[]): VendorAnswer[] {
  return answerSectionsOf(vendor, form).flatMap(({ answers }) => answers);
}

/** It applies only with another answer that is proposed, so no clock runs for it yet. */
export function isNeededLater({ state, required, due }: VendorRequirement): boolean {
  return state === 'due' && required && !due;
}

export function whyDue({ due }: VendorRequirement): string {
  return due ? translateStored({ message: due.reason, messageParts: due.reasonParts }) : t('due.neededLater');
}

/** The day that the first document to expire names. It expires when that day ends. */
export function lastValidDay({ expiresAt }: Vendor): string {
  return expiresAt ? new Date(Date.parse(expiresAt) - 1).toISOString().slice(0, 10) : '';
}

export function Deadline({ standing: { due, deadline } }: { standing: VendorRequirement }): ReactNode {
  if (!due || !deadline) return null;
  if (due.isPaused && !due.isPast) return t('due.paused');
  const time = (
    <time dateTime={deadline}>{formatTime(new Date(deadline), { dateStyle: 'long', timeStyle: 'short' })}</time>
  );
  return (
    <Text span inherit c={due.isPast ? 'var(--bad)' : undefined}>
      {rich(due.isPast ? 'due.wasDueBy' : 'due.by', { time })}
    </Text>
  );
}

/** The badge for an answer's state. One that is in force, with nothing due or proposed, has none. */
export function AnswerState({ standing }: { standing: VendorRequirement }): ReactNode {
  const { proposal, due, state } = standing;
  if (proposal) return <Pill tone="info">{t('status.inReview')}</Pill>;
  if (due?.isPast) return <Pill tone="bad">{t('status.pastDue')}</Pill>;
  if (state === 'expired') return <Pill tone="bad">{t('status.expired')}</Pill>;
  if (due) return <Pill tone="warn">{t('status.due')}</Pill>;
  return state === 'waived' && <Pill tone="neutral">{t('status.waived')}</Pill>;
}

interface ProposerProps {
  proposal: NonNullable<VendorRequirement['proposal']>;
  members: { userId: string; name: string; email: string }[];
}

export function Proposer({ proposal: { at, by }, members }: ProposerProps): ReactNode {
  const member = members.find(({ userId }) => userId === by);
  const who = member ? (
    <>
      <bdi>{member.name}</bdi> (<bdi>{member.email}</bdi>)
    </>
  ) : (
    <Text span inherit c="var(--bad)" fw={500}>
      {t('proposal.formerMember')}
    </Text>
  );
  return rich('proposal.by', { time: <Time at={at} />, who });
}
