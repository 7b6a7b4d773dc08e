import { readdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Message, openMailbox } from '../../cli/local/mailbox.js';
import { hasOpenAppeal, miscorresponded } from './appeals/rules.js';
import { registerData } from './checks/register.js';
import { awaitsRecheck, misheld, wrongResults } from './checks/rules.js';
import type { Entry } from './clients.js';
import type { Cluster } from './cluster.js';
import {
  arrivedMails,
  cameInOrder,
  count,
  isKept,
  miscounted,
  misruled,
  owedMails,
  type Row,
  snapshot,
  unverified,
} from './rules.js';
import { awaitsScreening, misscreened } from './sanctions/rules.js';
import { mislived } from './vendors/rules.js';

const personal = /@\w+\.example\.com|Shop |cakes|bread|vok_|DE89/;

function misbehaved({ launched }: Cluster): string[] {
  return launched.flatMap(({ command: { isRunning, printed }, askedToEnd }) => {
    if (!askedToEnd && !isRunning()) return `A process died: ${printed.stdout.slice(-1_500)}${printed.stderr}`;
    const lines = (printed.stdout + printed.stderr).split('\n');
    const leak = lines.find((line) => personal.test(line) || registerData.test(line));
    return leak ? `A log line holds personal data or a secret: ${leak}` : [];
  });
}

function fail(heading: string, problems: string[]): never {
  throw new Error([`${heading} (${problems.length}):`, ...problems.slice(0, 10)].join('\n  '));
}

export function createChecker(cluster: Cluster, ledger: Entry[]) {
  const received = new Map<string, Message>();

  async function messageIdsByRecipient(): Promise<Map<string, Set<string | null>>> {
    const mailbox = await openMailbox(cluster.mailFolder);
    const names = new Set(await readdir(cluster.mailFolder));
    // A restore takes away the mail that followed its backup.
    for (const name of received.keys()) if (!names.has(name)) received.delete(name);
    for (const name of names) {
      const message = received.has(name) ? null : await mailbox.read(name.replace(/\.eml$/, ''));
      if (message) received.set(name, message);
    }
    const ids = new Map<string, Set<string | null>>();
    for (const { to, messageId } of received.values()) ids.set(to[0], (ids.get(to[0]) ?? new Set()).add(messageId));
    return ids;
  }

  /** Throws if anything is lost, half-made or done twice. That must hold at every moment. */
  async function checkInvariants() {
    // Answers and mail are read before the rows, which can thus only be newer.
    const answered = [...ledger];
    const messageIds = await messageIdsByRecipient();
    const rows: Row[] = await cluster.sql(snapshot);
    const mailed = (row: Row) => messageIds.get(row.email)?.size ?? 0;
    // A granted appeal gives its applicant a second application.
    const queued = new Map<string, number>();
    for (const { email, mails } of rows) queued.set(email, (queued.get(email) ?? 0) + mails.length);
    const byId = new Map(rows.map((row) => [row.id, row]));
    const approvals = count(rows, ({ status }) => status === 'approved');
    const { allOrganizations = 0, allMembers = 0 } = rows[0] ?? {};

    const problems = [
      ...answered.flatMap((entry) =>
        isKept(entry, byId.get(entry.applicationId!)) ? [] : `This answer does not hold: ${JSON.stringify(entry)}`,
      ),
      ...rows.flatMap(miscounted),
      ...rows.flatMap(unverified),
      ...rows.flatMap(misruled),
      ...rows.flatMap(mislived),
      ...rows.flatMap((row) => wrongResults(row, cluster.register)),
      ...rows.flatMap(misheld),
      ...rows.flatMap(misscreened),
      ...rows.flatMap(miscorresponded),
      ...rows.flatMap((row) =>
        mailed(row) > queued.get(row.email)! ? `${row.id} got a mail under two Message-IDs` : [],
      ),
      ...rows.flatMap((row) => (cameInOrder(row, messageIds.get(row.email)) ? [] : `${row.id} got mail out of order`)),
      ...misbehaved(cluster),
    ];
    if (allOrganizations !== approvals || allMembers !== count(rows, ({ vendor, erasure }) => !!vendor && !erasure)) {
      problems.push(`${approvals} approvals, but ${allOrganizations} organizations and ${allMembers} members`);
    }
    if (problems.length > 0) fail('The promise is broken', problems);
    return { rows, arrived: (row: Row) => arrivedMails(row, messageIds.get(row.email)) };
  }

  async function openRuns(): Promise<Set<string>> {
    const query = `WorkflowType IN ('vendorApplication', 'vendor', 'appeal') AND ExecutionStatus = 'Running'`;
    const ids = new Set<string>();
    for await (const { workflowId } of cluster.client.workflow.list({ query })) ids.add(workflowId.split('/')[1]);
    return ids;
  }

  async function unfinished(since: number): Promise<string[]> {
    const { rows, arrived } = await checkInvariants();
    const running = await openRuns();
    const delivered = new Set(cluster.posted.map(({ event }) => event.id));
    const known = new Set(rows.flatMap(({ id, vendor, appeals }) => [id, vendor?.id, appeals[0]?.id]));
    const orphans = [...running].flatMap((id) => (known.has(id) ? [] : `${id} has an open run and no row`));
    const ofRows = rows.flatMap((row) =>
      Object.entries({
        'an open decision': row.decisions.some(({ outcome }) => !outcome),
        'mail to come': arrived(row).filter(({ state }) => state === 'sent').length < owedMails(row).length,
        'an event to deliver': row.events.some(({ id, published }) => published && !delivered.has(id)),
        'a missed reminder': row.reminderIsDue,
        'a check that is not timed out':
          row.status === 'pending' && row.checks.some(({ state }) => state === 'pending'),
        'a check that is due': awaitsRecheck(row, since),
        'a screening to come': awaitsScreening(row),
        'a rule to apply':
          row.status === 'pending' &&
          row.way === 'check' &&
          row.checks.some(({ state }) => /passed|failed/.test(state)),
        'a deadline to meet': row.vendor?.hasDeadline,
        "an open vendor's run": row.vendor && running.has(row.vendor.id),
        'an open decision on its appeal': row.appeals[0]?.decisions.some(({ outcome }) => !outcome),
        'an appeal to escalate': row.appeals[0]?.isToEscalate,
        "an appeal's run that is missing or left over":
          row.appeals[0] && hasOpenAppeal(row) !== running.has(row.appeals[0].id),
        'an erasure to finish': row.erasure?.isFinished === false,
        'no run': row.status === 'pending' && !running.has(row.id),
        'an open run': row.status !== 'pending' && running.has(row.id),
      }).flatMap(([what, holds]) => (holds ? `${row.id} is ${row.status} and has ${what}` : [])),
    );
    return [...ofRows, ...orphans];
  }

  return {
    checkInvariants,
    /** Waits until all that was acknowledged has been carried out, mailed and delivered, and each watched vendor checked anew. */
    async checkCaughtUp(limit = 120_000): Promise<void> {
      for (const since = Date.now(); ; await sleep(500)) {
        const left = await unfinished(since);
        if (left.length === 0) return;
        if (Date.now() > since + limit) fail(`Still unfinished after ${limit / 1000} s`, left);
      }
    },
    /** SMTP and HTTP allow a second copy under the same id, when the sender dies before it can note the first. */
    copies: () => ({
      mails: received.size,
      repeatedMails: received.size - new Set([...received.values()].map(({ messageId }) => messageId)).size,
      webhookPosts: cluster.posted.length,
      repeatedWebhookPosts: cluster.posted.length - new Set(cluster.posted.map(({ event }) => event.id)).size,
    }),
  };
}
