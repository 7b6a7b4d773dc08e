import { randomUUID } from 'node:crypto';
import { type Answer, business, call } from '../cli/http.js';
import type { Cluster } from './cluster.js';

export type Action =
  | 'check'
  | 'first-approval'
  | 'withdraw-approval'
  | 'submit'
  | 'approve'
  | 'reject'
  | 'request-changes'
  | 'amend'
  | 'withdraw'
  | 'judge'
  | 'change-vendor'
  | 'hold'
  | 'release'
  | 'dismiss'
  | 'message'
  | 'appeal'
  | 'grant'
  | 'refuse'
  | 'withdraw-appeal'
  | 'erase';

export interface Entry {
  action: Action;
  status: number;
  errorCode?: string;
  applicationId?: string;
  /** From a 202's Location. */
  decisionId?: string;
  /** The event that a verdict on one answer, or a change to a vendor, must leave. */
  event?: string;
  /** A check's result, who gave a first approval, a message's text, or the reason for a hold, release or dismissal. */
  detail?: string;
}

const verdicts = {
  accept: 'requirement_accepted',
  reject: 'requirement_rejected',
  waive: 'requirement_waived',
  undo: 'acceptance_withdrawn',
};

export type Clients = Awaited<ReturnType<typeof connectClients>>;

/** As rows, because signing up so many would spend the run on hashing passwords. Gives their session tokens. */
async function createUsers({ sql }: Cluster, count: number, role = 'user'): Promise<string[]> {
  const sessions = await sql(
    `WITH users AS (
       INSERT INTO "user" (id, name, email, role)
       SELECT id, 'Person', id || '@applicants.example.com', $2
       FROM (SELECT gen_random_uuid() AS id FROM generate_series(1, $1)) ids RETURNING id)
     INSERT INTO session (id, token, "userId", "expiresAt")
     SELECT gen_random_uuid(), md5(gen_random_uuid()::text), id, now() + interval '7 days' FROM users RETURNING token`,
    [count, role],
  );
  return sessions.map(({ token }) => token);
}

/** Applicants and a reviewer who take turns at the APIs, and write down every answer to a change in the ledger. */
export async function connectClients(cluster: Cluster, applicantCount: number) {
  const [applicants, people, staff] = await Promise.all([
    createUsers(cluster, applicantCount),
    createUsers(cluster, 2, 'admin'),
    cluster.command('api-key create --name Reviewer --role superAdmin'),
  ]);
  const ledger: Entry[] = [];
  let turn = 0;
  const send = (request: string, token = staff, body?: unknown) =>
    call(cluster.apis[turn++ % cluster.apis.length].url, request, token, body);

  async function noted(
    action: Action,
    applicationId: string | undefined,
    asked: Promise<Answer>,
    more: Partial<Entry> = {},
  ) {
    const answer = await asked;
    const { status, approvals } = answer.body?.data ?? {};
    const isFirst = action === 'approve' && answer.status === 200 && status === 'pending';
    ledger.push({
      action,
      ...more,
      ...(isFirst && { action: 'first-approval', detail: approvals[0].by }),
      status: answer.status,
      errorCode: answer.body?.errorCode,
      applicationId: applicationId ?? answer.body?.data?.id,
      decisionId: answer.headers.get('location')?.split('/').at(-1),
    });
    return answer;
  }

  function newApplicant(): string {
    const token = applicants.pop();
    if (!token) throw new Error(`The load has used all its ${applicantCount} applicants.`);
    return token;
  }

  const review = (action: Action, body?: object) => (id: string) =>
    noted(action, id, send(`POST /admin/vendor/applications/${id}/${action}`, staff, body));

  const holding = (action: Action, method: string) => (vendor: { id: string; applicationId: string }) => {
    const reason = `About the cakes, ${randomUUID()}.`;
    const asked = send(`${method} /admin/vendors/${vendor.id}/hold`, staff, { reason });
    return noted(action, vendor.applicationId, asked, { detail: reason });
  };

  const webhook = await send('POST /admin/webhooks', staff, { url: cluster.receiverUrl });
  if (webhook.status !== 201) throw new Error(`The webhook was refused: ${JSON.stringify(webhook.body)}`);

  return {
    ledger,
    send,
    noted,
    staff,
    register: cluster.register,
    newApplicant,
    async submit({ slug = randomUUID() as string, applicant = newApplicant(), more = {} } = {}) {
      const answer = await noted(
        'submit',
        undefined,
        send('POST /vendor/applications', applicant, { ...business(slug), ...more }),
      );
      return { ...answer, id: answer.body?.data?.id as string, applicant };
    },
    /** Whether the decision that got this answer still has no outcome, as far as the API can tell. */
    async isOpen({ status, headers }: Answer): Promise<boolean> {
      return status === 202 && !(await send(`GET ${headers.get('location')}`)).body?.data?.outcome;
    },
    approve: review('approve'),
    approveAs: (person: 0 | 1, id: string) =>
      noted('approve', id, send(`POST /admin/vendor/applications/${id}/approve`, people[person])),
    withdrawApproval: (person: 0 | 1, id: string) =>
      noted('withdraw-approval', id, send(`DELETE /admin/vendor/applications/${id}/approve`, people[person])),
    check: (id: string, result: 'passed' | 'failed') =>
      noted(
        'check',
        id,
        send(`POST /admin/vendor/applications/${id}/checks/registry`, staff, { revision: 1, result }),
        { detail: result },
      ),
    reject: review('reject', { reason: 'We do not sell bread.' }),
    requestChanges: review('request-changes', { message: 'Say more about the cakes.' }),
    judge(id: string, key: string, verdict: keyof typeof verdicts) {
      const path = `/admin/vendor/applications/${id}/requirements/${key}`;
      const request = verdict === 'undo' ? `DELETE ${path}/accept` : `POST ${path}/${verdict}`;
      return noted('judge', id, send(request, staff, { code: 'other', message: 'About the cakes.' }), {
        event: verdicts[verdict],
      });
    },
    amend: (id: string, applicant: string, edit: object = { businessDescription: 'Fine cakes.' }) =>
      noted('amend', id, send(`PATCH /vendor/applications/${id}`, applicant, edit)),
    changeVendor: (id: string, event: string, request: string, token: string, body?: object) =>
      noted('change-vendor', id, send(request, token, body), { event: `vendor.${event}` }),
    hold: holding('hold', 'POST'),
    release: holding('release', 'DELETE'),
    dismiss({ id, applicationId }: { id: string; applicationId: string }) {
      const reason = `Another person, ${randomUUID()}.`;
      return noted('dismiss', applicationId, send(`POST /admin/sanctions/hits/${id}/dismiss`, staff, { reason }), {
        detail: reason,
      });
    },
    decideAppeal: (kind: 'grant' | 'refuse', person: 0 | 1, { id, applicationId }: Record<string, string>) =>
      noted(
        kind,
        applicationId,
        send(`POST /admin/vendor/appeals/${id}/${kind}`, people[person], { reason: 'The cakes.' }),
      ),
    erase: ({ id, userId }: { id: string; userId: string }) =>
      noted('erase', id, send(`POST /admin/users/${userId}/erase`)),
    withdraw: (id: string, applicant: string) =>
      noted('withdraw', id, send(`POST /vendor/applications/${id}/withdraw`, applicant)),
  };
}
