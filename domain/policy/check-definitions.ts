import { z } from 'zod';
import { durationSchema, millisecondsOf } from '../duration.js';
import { text } from '../text.js';
import { compileCondition, type Condition } from './cel/conditions.js';
import { failureActions } from './checks.js';
import { listNameSchema } from './list-name.js';
import { compileParty, keysReadFor, type PartyDefinition, writtenPartySchema } from './parties.js';
import { answerKey, inDefaultLanguage, keySchema, listOf, mapping, type Text, textIn, word } from './parts.js';
import type { Requirement } from './policy.js';
import { isBuiltIn, isRegister, type ProviderName, providerNames } from './registers.js';

// One entry of a policy's `checks`.

const answerKeys = listOf(answerKey, 1, 50);

export const checkDefinitionSchema = mapping({
  key: keySchema,
  label: textIn(200),
  timeout: durationSchema.optional(),
  when: text(2_000).optional(),
  provider: word(providerNames).optional().describe('Who is asked. By default `external`: a program of yours.'),
  number: answerKey.optional().describe('For a register: the key of the answer that it is asked about.'),
  name: answerKey.optional().describe("For a register: the key of the answer to compare with the register's name."),
  reads: answerKeys
    .optional()
    .describe('For `external`: the answers that it depends on. Vendors are then checked too.'),
  lists: listOf(listNameSchema, 1, 20).optional().describe('For `sanctions`. Each must be loaded, or the check waits.'),
  parties: listOf(writtenPartySchema, 1, 20).optional().describe('For `sanctions`: who is screened.'),
  every: durationSchema.optional().describe('How long after its last result a vendor is checked again.'),
  onFail: word(failureActions).optional().describe('What follows when a vendor fails it.'),
  accepts: answerKeys.optional().describe('The requirements that a pass accepts.'),
});
export type WrittenCheck = z.infer<typeof checkDefinitionSchema>;

export interface CheckDefinition extends Pick<WrittenCheck, 'key' | 'number' | 'name' | 'lists'> {
  label: string;
  /** The label in each language that the policy gives. */
  labels: Text;
  provider: ProviderName;
  parties?: PartyDefinition[];
  /** With 0 it never times out. */
  timeoutMs: number;
  applies: Condition;
  /** The keys of the answers that its result depends on. With null it is asked for each revision, and of no vendor. */
  reads: string[] | null;
  /** With 0, never. */
  everyMs: number;
  onFail: (typeof failureActions)[number];
  accepts: string[];
}

function keysReadBy({ provider, number, name, parties, reads }: WrittenCheck): string[] | undefined {
  return isRegister(provider) ? [number ?? [], name ?? []].flat() : (parties?.flatMap(keysReadFor) ?? reads);
}

export function compileCheck(written: WrittenCheck, requirements: Requirement[]): CheckDefinition {
  const { key, label, provider = 'external', number, name, accepts = [], when = 'true' } = written;
  const reads = keysReadBy(written);
  return {
    key,
    label: inDefaultLanguage(label),
    labels: label,
    provider,
    number,
    name,
    lists: written.lists && [...new Set(written.lists)],
    parties: written.parties?.map((party) => compileParty(party, requirements)),
    timeoutMs: millisecondsOf(written.timeout ?? (isBuiltIn(provider) ? '2d' : 0)),
    applies: compileCondition(when),
    // It also depends on what it accepts, or an earlier pass would accept a document that was sent afterwards.
    reads: reads ? [...new Set([...reads, ...accepts])] : null,
    everyMs: millisecondsOf(written.every),
    onFail: written.onFail ?? 'review',
    accepts,
  };
}
