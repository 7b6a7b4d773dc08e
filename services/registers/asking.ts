import { setTimeout as sleep } from 'node:timers/promises';
import {
  abandonRequest,
  admitQueued,
  findOpenRequest,
  noteFailure,
  type OpenRequest,
  pauseCalls,
  registersWithQueue,
  requeue,
  reserveCall,
} from '../../db/checks/registers.js';
import type { Db } from '../../db/database.js';
import type { RegisterEntry } from '../../domain/checks/register-entry.js';
import { withRegisterEntry } from '../../domain/checks/register-result.js';
import type { CheckRun } from '../../domain/checks/run.js';
import type { Keyring } from '../../domain/keyring.js';
import { type RegisterName, registerNames, registerTraits } from '../../domain/policy/registers.js';
import { registers } from '../../providers/index.js';
import { NoAnswer } from '../../providers/register.js';
import type { RegisterSettings } from '../../runtime/settings/registers.js';
import { updateApplicationRun } from '../applications/checks.js';
import { updateVendorRun } from '../vendors/checks.js';

export interface AskingDependencies {
  db: Db;
  keyring: Keyring;
  settings: { registers: RegisterSettings };
}

export interface RegisterRequest {
  runId: string;
  register: RegisterName;
}

/** An approval may hand the run to its vendor at any moment, so the vendor is tried if the application no longer has it. */
async function updateRun(
  dependencies: AskingDependencies,
  runId: string,
  update: (run: CheckRun) => CheckRun,
): Promise<void> {
  const { db, keyring } = dependencies;
  const request = await findOpenRequest(db, runId, keyring);
  if (!request) return abandonRequest(db, runId);
  const { applicationId, vendorId } = request;
  const isUpdated = await db.transaction((tx) =>
    vendorId
      ? updateVendorRun(tx, { vendorId, runId }, update, { keyring })
      : updateApplicationRun(tx, { applicationId, runId }, update, keyring),
  );
  if (isUpdated) return;
  const wasApproved = !vendorId && (await findOpenRequest(db, runId, keyring))?.vendorId;
  return wasApproved ? updateRun(dependencies, runId, update) : abandonRequest(db, runId);
}

/** A step sleeps this long at most. For a longer pause it fails, and Temporal keeps the timer. */
const longestSleepMs = 10_000;

/** Temporal holds the task queue to the register's rate, but lets a second's worth through at once. This spaces those out. */
async function lookUp(
  { db, settings }: AskingDependencies,
  register: RegisterName,
  number: string,
  signal: AbortSignal,
): Promise<RegisterEntry> {
  const { title, callsPerSecond } = registerTraits[register];
  const waitMs = await reserveCall(db, register, 1_000 / callsPerSecond, longestSleepMs);
  if (waitMs > longestSleepMs)
    throw new NoAnswer(`All calls are paused, as ${title} has asked.`, { retryAfterMs: waitMs });
  await sleep(waitMs, undefined, { signal });
  try {
    return await registers[register].lookUp(number, settings.registers, signal);
  } catch (error) {
    if (error instanceof NoAnswer && error.retryAfterMs) await pauseCalls(db, register, error.retryAfterMs);
    throw error;
  }
}

async function recordNoAnswer(
  dependencies: AskingDependencies,
  runId: string,
  request: OpenRequest,
  error: NoAnswer,
): Promise<void> {
  const { message: lastError, needsOperator } = error;
  if (lastError === request.lastError) return;
  await updateRun(dependencies, runId, (run) => ({
    ...run,
    check: { ...run.check, lastError, dueAt: request.dueAt ?? run.check.dueAt },
  }));
  await noteFailure(dependencies.db, runId, lastError, needsOperator);
}

/** One country's part of VIES can be down for a night. Its requests must not keep those of all others waiting. */
const attemptsBeforeRequeue = 5;

/** One attempt. It throws `NoAnswer` if Temporal should make another, and does nothing for a request that has ended. */
export async function askRegister(
  dependencies: AskingDependencies,
  { runId, register }: RegisterRequest,
  { attempt, signal }: { attempt: number; signal: AbortSignal },
): Promise<void> {
  const { db, keyring } = dependencies;
  const request = await findOpenRequest(db, runId, keyring);
  if (!request) return abandonRequest(db, runId);
  try {
    const entry = await lookUp(dependencies, register, request.number, signal);
    await updateRun(dependencies, runId, (run) => withRegisterEntry(run, entry, Date.now()));
  } catch (error) {
    if (!(error instanceof NoAnswer) || signal.aborted) throw error;
    await recordNoAnswer(dependencies, runId, request, error);
    if (attempt < attemptsBeforeRequeue || !(await requeue(db, runId))) throw error;
  }
}

/**
 * Lets bulk requests through to Temporal no faster than their register answers, so that an applicant's request never
 * waits behind more than a few seconds' worth. During an outage, most stay queued in place of retrying.
 */
export async function admitBulkRequests(db: Db): Promise<void> {
  for (const register of await registersWithQueue(db, registerNames)) {
    const { callsPerSecond } = registerTraits[register];
    await admitQueued(db, register, { fresh: Math.ceil(callsPerSecond * 4), total: Math.ceil(callsPerSecond * 30) });
  }
}
