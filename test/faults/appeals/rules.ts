import type { Row } from '../rules.js';

/** Further columns of the snapshot. Each seller here appeals once at most. */
export const correspondenceColumns = `
  (SELECT coalesce(json_agg(json_build_object('text', text, 'sender', sender, 
     'hasItsFiles', file_ids <@ ARRAY(SELECT id FROM vendor_file WHERE id = ANY (file_ids) AND state = 'attached'),
     'events', (SELECT count(*) FROM vendor_event WHERE application_id = a.id AND data ->> 'messageId' = m.id::text)
   ) ORDER BY position), '[]') FROM vendor_message m WHERE application_id = a.id) AS messages,
  (SELECT coalesce(json_agg(json_build_object('id', id, 'against', against, 'state', state,
     'isToEscalate', state = 'open' AND NOT escalated,
     'newApplications', (SELECT count(*) FROM vendor_application WHERE user_id = a.user_id AND id <> a.id),
     'decisions', (SELECT coalesce(json_agg(json_build_object('id', id, 'kind', kind, 'outcome', outcome)), '[]')
       FROM vendor_decision WHERE appeal_id = p.id)
   )), '[]') FROM vendor_appeal p WHERE application_id = a.id) AS appeals,
  EXISTS (SELECT FROM vendor_appeal WHERE new_application_id = a.id) AS "isReopened"`;

export interface Correspondence {
  messages: { text: string; sender: string; hasItsFiles: boolean; events: number }[];
  appeals: {
    id: string;
    against: string;
    state: string;
    isToEscalate: boolean;
    newApplications: number;
    decisions: { id: string; kind: string; outcome: string | null }[];
  }[];
  isReopened: boolean;
}

export const hasOpenAppeal = ({ appeals }: Row) => appeals.some(({ state }) => state === 'open');

/** Each message and each step of an appeal has one event, and one mail. Replies in a row share theirs. */
export function miscorresponded(row: Row): string[] {
  const { id, messages, appeals, events, mails, vendor } = row;
  const times = (name: string) => events.filter(({ type }) => type === `vendor.${name}`).length;
  const mailed = (name: string) => mails.filter(({ kind }) => kind === name).length;
  const [appeal] = appeals;
  const onceIf = (state: string, against = appeal?.against) =>
    Number(appeal?.state === state && appeal.against === against);
  const applied = (name: string) =>
    appeal?.decisions.filter(({ kind, outcome }) => kind === name && outcome === 'applied').length ?? 0;
  const firstReplies = messages.filter(
    ({ sender }, index) => sender === 'staff' && messages[index - 1]?.sender !== 'staff',
  );
  const counts: Record<string, [found: number, expected: number]> = {
    'copies of a message': [messages.length - new Set(messages.map(({ text }) => text)).size, 0],
    'messages with one event and their files': [
      messages.filter((each) => each.events === 1 && each.hasItsFiles).length,
      messages.length,
    ],
    'events about messages': [times('message_sent'), messages.length],
    'mails about messages': [mailed('message'), firstReplies.length],
    appeals: [appeals.length, Math.min(appeals.length, 1)],
    'appeal_opened events': [times('appeal_opened'), appeals.length],
    'receipts for an appeal': [mailed('appeal_received'), appeals.length],
    'applied grants': [applied('grant'), onceIf('granted')],
    'applied refusals': [applied('refuse'), onceIf('refused')],
    'appeal_decided events': [times('appeal_decided'), onceIf('granted') + onceIf('refused')],
    'appeal_withdrawn events': [times('appeal_withdrawn'), onceIf('withdrawn')],
    'repeated reminders of an appeal': [Math.max(times('appeal_reminded'), times('appeal_overdue'), 1), 1],
    'mails about a refusal': [mailed('appeal_refused'), onceIf('refused')],
    'new applications': [appeal?.newApplications ?? 0, onceIf('granted', 'rejection')],
    'mails about its reopening': [mailed('reopened'), Number(row.isReopened)],
    'closings called off': [times('closing_cancelled'), onceIf('granted', 'closing')],
    'mails about those': [mailed('closing_cancelled'), onceIf('granted', 'closing')],
    'closings despite an appeal': [Number(vendor?.status === 'closed') * (onceIf('open') + onceIf('granted')), 0],
  };
  return Object.entries(counts).flatMap(([what, [found, expected]]) =>
    found === expected ? [] : `${id} has ${found} ${what}, not ${expected}`,
  );
}
