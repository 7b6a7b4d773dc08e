import { type Correspondence, correspondenceColumns } from './appeals/rules.js';
import { hasOneEvent, type Watch, watchColumn } from './checks/rules.js';
import type { Entry } from './clients.js';
import { laterAnswersTo, type Screening, screeningColumn } from './sanctions/rules.js';
import { type VendorColumns, vendorColumns } from './vendors/rules.js';

/** One statement, and so one moment: a half-made vendor would show even if it were mended later. */
export const snapshot = `
  SELECT a.id, a.status, a.revision, u.email, a.remind_at < now() AS "reminderIsDue", a.requirements,
    a.answers ->> 'way' AS way, a.checks, a.approvals, a.reviewed_by AS "reviewedBy",
    (SELECT answers FROM vendor_profile WHERE application_id = a.id) AS "vendorAnswers",
    (SELECT count(*)::int FROM vendor_profile p WHERE p.application_id = a.id) AS profiles,
    (SELECT count(*)::int FROM vendor_profile p
       JOIN organization o ON o.id = p.organization_id AND o.slug = a.slug
       JOIN member m ON m."organizationId" = o.id AND m."userId" = a.user_id AND m.role = 'owner'
     WHERE p.application_id = a.id) AS owners,
    ${vendorColumns},
    ${watchColumn},
    ${screeningColumn},
    ${correspondenceColumns},
    coalesce(d.all, '[]') AS decisions,
    (SELECT coalesce(json_agg(json_build_object('id', id, 'type', type, 'published', published,
       'keys', jsonb_path_query_array(data, '$.*.key')) ORDER BY serial), '[]')
     FROM vendor_event WHERE application_id = a.id) AS events,
    (SELECT coalesce(json_agg(json_build_object('id', id, 'kind', content ->> 'kind', 'state', state)
       ORDER BY created_at, id), '[]')
     FROM mail WHERE application_id = a.id) AS mails,
    (SELECT count(*)::int FROM organization) AS "allOrganizations",
    (SELECT count(*)::int FROM member) AS "allMembers"
  FROM vendor_application a JOIN "user" u ON u.id = a.user_id
  LEFT JOIN (
    SELECT application_id, json_agg(json_build_object('id', id, 'kind', kind, 'outcome', outcome)) AS all
    FROM vendor_decision GROUP BY 1) d ON d.application_id = a.id`;

export interface Row extends VendorColumns, Correspondence {
  id: string;
  status: string;
  revision: number;
  email: string;
  reminderIsDue: boolean | null;
  profiles: number;
  owners: number;
  decisions: { id: string; kind: string; outcome: string | null }[];
  events: { id: string; type: string; published: boolean; keys: string[] }[];
  requirements: { key: string; required: boolean; state: string }[];
  way: string | null;
  watch: Watch | null;
  screening: Screening | null;
  checks: { state: string; dueAt: string }[];
  approvals: { by: string }[];
  reviewedBy: string | null;
  vendorAnswers: Record<string, unknown> | null;
  mails: { id: string; kind: string; state: string }[];
  allOrganizations: number;
  allMembers: number;
}

export const count = <Item>(items: Item[], matches: (item: Item) => boolean) => items.filter(matches).length;
const eventsOf = ({ events }: Row, name: string) => count(events, ({ type }) => type === `vendor.application.${name}`);

export function miscounted(row: Row): string[] {
  const onceIf = (status: string) => Number(row.status === status);
  const imported = Number(row.reviewedBy === 'import');
  const mails = (name: string) => count(row.mails, ({ kind }) => kind === name);
  const applied = (name: string) => count(row.decisions, (one) => one.kind === name && one.outcome === 'applied');
  const counts: Record<string, [found: number, expected: number]> = {
    profiles: [row.profiles, onceIf('approved')],
    'organizations with their owner': [row.owners, row.erasure ? 0 : onceIf('approved')],
    'applied approvals': [applied('approve'), onceIf('approved') - imported],
    'applied rejections': [applied('reject'), onceIf('rejected')],
    'submitted events': [eventsOf(row, 'submitted'), 1],
    'approved events': [eventsOf(row, 'approved'), onceIf('approved')],
    'rejected events': [eventsOf(row, 'rejected'), onceIf('rejected')],
    'withdrawn events': [eventsOf(row, 'withdrawn'), onceIf('withdrawn')],
    'amended events': [eventsOf(row, 'amended'), row.revision - 1],
    'slug_taken events': [eventsOf(row, 'slug_taken'), count(row.decisions, (one) => one.outcome === 'slug_taken')],
    'requests for a check': [eventsOf(row, 'check_requested'), Number(row.way === 'check')],
    'answers to a check': [
      // A hit and its dismissal each answer a screening again.
      eventsOf(row, 'check_answered') - laterAnswersTo(row),
      count(row.checks, ({ state }) => /passed|failed/.test(state)),
    ],
    'repeated time-outs': [Math.max(eventsOf(row, 'check_timed_out') - 1, 0), 0],
    'first approvals': [
      eventsOf(row, 'first_approval_given') - eventsOf(row, 'first_approval_withdrawn'),
      Math.min(row.approvals.length, 1),
    ],
    'welcome mails': [mails('approved'), onceIf('approved') - imported],
    invitations: [mails('imported'), imported],
    'rejection mails': [mails('rejected'), onceIf('rejected')],
    'mails asking for changes': [mails('changes_requested'), eventsOf(row, 'changes_requested')],
  };
  return Object.entries(counts).flatMap(([what, [found, expected]]) =>
    found === expected ? [] : `${row.id} is ${row.status} and has ${found} ${what}, not ${expected}`,
  );
}

/** A vendor's required answers that are neither accepted nor waived, by its own row and by the events that led to it. */
export function unverified({ id, requirements, vendorAnswers, events }: Row): string[] {
  if (!vendorAnswers) return [];
  const lastEventOn = (key: string) => events.findLast(({ keys }) => keys.includes(key))?.type ?? '';
  const isVerified = ({ key, state }: Row['requirements'][number]) =>
    state === 'waived'
      ? lastEventOn(key).endsWith('waived')
      : state === 'accepted' && key in vendorAnswers && !lastEventOn(key).endsWith('rejected');
  return requirements.flatMap((each) =>
    each.required && !isVerified(each) ? `${id} made a vendor with ${each.key} ${each.state}` : [],
  );
}

/** A decision that the rules do not allow. */
export function misruled({ id, status, way, checks: [check], approvals, reviewedBy }: Row): string[] {
  const people = new Set(approvals.map(({ by }) => by)).size;
  if (way === 'two' && status === 'approved' && people !== 2) return [`${id} was approved by ${people}, not two`];
  const allowed = { passed: 'approved rule:clean', failed: 'rejected rule:unknown' }[check?.state];
  const isWrong = reviewedBy?.startsWith('rule:') && `${status} ${reviewedBy}` !== allowed;
  return isWrong ? [`${id} is ${status} by ${reviewedBy}, and its check is ${check?.state}`] : [];
}

/** No answer and a database error promise nothing. Every other answer is a promise or a proper refusal. */
export function isKept(
  { action, status, errorCode, decisionId, event = '', detail }: Entry,
  row: Row | undefined,
): boolean {
  if (status === 0 || status === 409 || errorCode === 'DATABASE_ERROR') return true;
  if (status >= 400 || !row) return false;
  if (action === 'erase') return row.erasure !== null;
  const [appeal] = row.appeals;
  if (status === 202)
    return [...row.decisions, ...(appeal?.decisions ?? [])].some(
      ({ id, kind }) => id === decisionId && kind === action,
    );
  return {
    submit: true,
    approve: row.status === 'approved',
    reject: row.status === 'rejected',
    withdraw: row.status === 'withdrawn',
    amend: row.revision > 1,
    check: row.checks[0]?.state === detail,
    'first-approval': row.approvals[0]?.by === detail || eventsOf(row, 'first_approval_withdrawn') > 0,
    'withdraw-approval': eventsOf(row, 'first_approval_withdrawn') > 0,
    'change-vendor': row.events.some(({ type }) => type === event),
    hold: hasOneEvent(row, 'vendor.held', detail),
    release: hasOneEvent(row, 'vendor.released', detail),
    dismiss: Boolean(row.screening?.reasons.includes(detail!)),
    message: row.messages.some(({ text }) => text === detail),
    appeal: appeal !== undefined,
    grant: appeal?.state === 'granted',
    refuse: appeal?.state === 'refused',
    'withdraw-appeal': appeal?.state === 'withdrawn',
    judge: eventsOf(row, event) > 0,
    'request-changes': eventsOf(row, 'changes_requested') > 0,
  }[action];
}

/** A mail that asks for something may be cancelled once that is settled. Every other must arrive, unless it is erased. */
export function owedMails(row: Row) {
  const { mails, revision, status, vendor, erasure } = row;
  if (erasure) return [];
  const answered = revision > 1 || status === 'withdrawn' || eventsOf(row, 'requirement_waived') > 0;
  const settled = [
    ...(answered ? ['changes_requested', 'answers_due', 'applicant_reminder'] : []),
    ...(vendor && ['good', 'in_review'].includes(vendor.standing) ? ['requirements_due', 'requirements_reminder'] : []),
  ];
  return mails.filter(({ kind, state }) => !(state === 'cancelled' && settled.includes(kind)));
}

/** Those of the owed mails that have arrived, in the order of `messageIds`, which is that of their first arrival. */
export function arrivedMails(row: Row, messageIds: Iterable<string | null> = []) {
  return [...messageIds].flatMap((messageId) => owedMails(row).filter(({ id }) => messageId?.includes(id)));
}

export function cameInOrder(row: Row, messageIds?: Iterable<string | null>): boolean {
  return arrivedMails(row, messageIds).every(({ id }, index) => id === owedMails(row)[index].id);
}
