import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../db/database.js';
import { prepareForSensitiveAnswers } from '../../db/matching/secret.js';
import {
  findPolicy,
  insertPolicy,
  lockPublishing,
  policyInForce,
  readPublishedPolicy,
} from '../../db/policy/versions.js';
import { englishConflict, found } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import type { CheckedPolicy } from '../../domain/policy/checking/check.js';
import { compilePolicy, type Policy } from '../../domain/policy/compile.js';
import type { PublishedPolicy } from '../../domain/policy/requests.js';
import { typeOf } from '../../domain/policy/types/index.js';
import type { RegisterSettings } from '../../runtime/settings/registers.js';
import { requireRegisterSettings } from './registers.js';

interface Publisher {
  actor: Actor | null;
  keyring: Keyring;
  registers: RegisterSettings;
  /** The version that the publisher started from. */
  replaces?: number;
}

/** A policy that says the same as the one in force makes no new version, whatever its comments and layout. */
export async function publishPolicy(
  tx: Db,
  { document, source }: CheckedPolicy,
  { actor, keyring, registers, replaces }: Publisher,
): Promise<PublishedPolicy> {
  const policy = compilePolicy(0, document);
  const { needsKeys, requirements } = policy;
  if (needsKeys && keyring.isEmpty) {
    throw englishConflict('ENCRYPTION_KEYS is not set. A policy with documents or sensitive answers needs it.');
  }
  requireRegisterSettings(policy, registers);
  await lockPublishing(tx);
  const inForce = await readPublishedPolicy(tx);
  if (isDeepStrictEqual(inForce.policy, document)) return inForce;
  if (replaces !== undefined && replaces !== inForce.version) {
    throw englishConflict(
      `Version ${inForce.version} is in force, not ${replaces}. Read it first, so that its changes are not lost.`,
    );
  }
  const version = inForce.version + 1;
  const published = await insertPolicy(tx, { version, policy: document, source, needsKeys, publishedBy: actor });
  if (requirements.some((each) => typeOf(each).hasSecrets(each))) await prepareForSensitiveAnswers(tx, keyring);
  return published;
}

/** For an action whose caller was shown what it would do under the version `seen`. `advice` says how to see that again. */
export async function policyInForceAsSeen(db: Db, seen: number | null | undefined, advice: string): Promise<Policy> {
  const policy = await policyInForce(db);
  if ((seen ?? policy.version) !== policy.version)
    throw englishConflict(`Version ${policy.version} of the policy is in force, not ${seen}. ${advice}`);
  return policy;
}

/** For a version that a caller names. */
export async function requirePolicy(db: Db, version: number): Promise<Policy> {
  return found(await findPolicy(db, version), 'policy version');
}
