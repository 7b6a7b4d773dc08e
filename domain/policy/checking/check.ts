import { stringify } from 'yaml';
import type { z } from 'zod';
import { businessFields } from '../../business.js';
import { englishRefusal, type FieldError } from '../../errors.js';
import { checkStates, failureCodes, nameMatches } from '../checks.js';
import { flagCodes } from '../flags.js';
import { keySchema } from '../parts.js';
import { type PolicyDocument, policyLimits, policySchema, type Requirement, requirementSchema } from '../policy.js';
import { isRegister } from '../registers.js';
import { type CelType, type Field, isRecord } from '../types/answer-type.js';
import { countrySets } from '../types/contact/country-sets.js';
import { countryCodes } from '../types/contact/country.js';
import type { Group } from '../types/group.js';
import { typeOf } from '../types/index.js';
import { checkErrors } from './check-faults.js';
import { expressionChecker, type Scope } from './expression-faults.js';
import { patternErrors } from './pattern-faults.js';
import { type Fault, normalSource, readSource } from './source.js';

const maxFaults = 500;

/** A section's entries, as far as they can be made out. One fault must not hide the others. */
function entriesOf(section: unknown): Record<string, unknown>[] {
  const entries: unknown[] = Array.isArray(section) ? section.slice(0, policyLimits.requirements) : [];
  return entries.map((entry) => (isRecord(entry) ? entry : {}));
}

function keysOf(entries: Record<string, unknown>[]): string[] {
  return entries.flatMap(({ key }) => keySchema.safeParse(key).data ?? []);
}

/** By their index. */
function validRequirements(section: unknown): Map<number, Requirement> {
  const parsed = entriesOf(section).map((entry) => requirementSchema.safeParse(entry).data);
  return new Map(parsed.flatMap((requirement, index) => (requirement ? [[index, requirement]] : [])));
}

function strings(names: string[]): Record<string, CelType> {
  return Object.fromEntries(names.map((name) => [name, 'string']));
}

/** All that the answer, its country or its fields can be, where that is known. */
function knownValuesOf(field: Field, path: string): [path: string, values: Set<string>][] {
  if (field.type === 'group')
    return (field as Group).fields.flatMap((part) => knownValuesOf(part, `${path}.${part.key}`));
  const [known, type] = [typeOf(field).values?.(field), typeOf(field).celType(field)];
  if (known) return [[path, new Set(known)]];
  return isRecord(type) && 'country' in type ? [[`${path}.country`, new Set(countryCodes)]] : [];
}

function scopeOfAnswers(keys: string[], valid: Requirement[]): Scope {
  const answers: Record<string, CelType> = Object.fromEntries(keys.map((key) => [key, 'dyn']));
  // Of two requirements with one key, the first counts.
  const lastFirst = valid.toReversed();
  for (const requirement of lastFirst) answers[requirement.key] = typeOf(requirement).celType(requirement);
  const sets = Object.keys(countrySets);
  return {
    variables: { answers, ...Object.fromEntries(sets.map((name) => [name, 'list<string>'])) },
    values: new Map(lastFirst.flatMap((each) => knownValuesOf(each, `answers.${each.key}`))),
  };
}

function expressionErrors(document: PolicyDocument, valid: Requirement[]): FieldError[] {
  const requirements = entriesOf(document.requirements);
  const { variables, values } = scopeOfAnswers(keysOf(requirements), valid);
  const checkKeys = keysOf(entriesOf(document.checks));
  const registerKeys = keysOf(entriesOf(document.checks).filter(({ provider }) => isRegister(provider)));
  values.set('flags', new Set(flagCodes));
  values.set('changed', new Set([...keysOf(requirements), 'businessName']));
  for (const key of checkKeys) values.set(`checks.${key}`, new Set(checkStates));
  for (const key of registerKeys) {
    values.set(`findings.${key}.code`, new Set(['', ...failureCodes]));
    values.set(`findings.${key}.nameMatch`, new Set(['', ...nameMatches]));
  }
  const finding = { ...strings(['name', 'address', 'reference', 'code', 'nameMatch']), nameCompared: 'bool' };
  const ofChecks = {
    checks: strings(checkKeys),
    findings: Object.fromEntries(registerKeys.map((key) => [key, finding])),
  };
  const ofApplication = {
    ...variables,
    application: { ...strings(['id', 'userId', ...Object.keys(businessFields), 'createdAt']), revision: 'dyn' },
    applicant: { email: 'string', emailVerified: 'bool', earlierApplications: 'dyn' },
    flags: 'list<string>',
  };
  const readable = {
    requirements: variables,
    checks: ofApplication,
    rules: { ...ofApplication, ...ofChecks },
    proposalRules: {
      ...variables,
      ...ofChecks,
      answers: { ...(variables.answers as object), businessName: 'string' },
      changed: 'list<string>',
      flags: 'list<string>',
    },
  };
  return Object.entries(readable).flatMap(([section, inScope]) => {
    const faultsOf = expressionChecker({ variables: inScope, values });
    return entriesOf(document[section]).flatMap(({ when }, index) => {
      if (typeof when !== 'string' || when.trim() === '' || when.length > 4_000) return [];
      const earlier = keysOf(requirements.slice(0, index));
      const later = section === 'requirements' ? keysOf(requirements).filter((key) => !earlier.includes(key)) : [];
      return faultsOf(when, later).map((message) => ({ path: [section, index, 'when'], code: 'custom', message }));
    });
  });
}

/** zod reports an object's unknown keys as one. Each gets its own path here, and so its own line. */
function errorsOf(issue: z.core.$ZodIssue): FieldError[] {
  const { code, message } = issue;
  const path = issue.path as FieldError['path'];
  if (issue.code === 'unrecognized_keys') {
    return message
      .split('\n')
      .map((each, index) => ({ path: [...path, issue.keys[index] ?? ''], code, message: each }));
  }
  return [{ path, code, message: message === 'Must be a string.' ? 'Must be a text. Put it in quotes.' : message }];
}

function errorsIn(document: unknown): FieldError[] {
  if (document === null)
    return [{ path: [], code: 'too_small', message: 'The policy is empty. To ask nothing, write {}.' }];
  const { requirements } = isRecord(document) ? document : {};
  if (Array.isArray(requirements) && requirements.length > policyLimits.requirements) {
    const message = `A policy has at most ${policyLimits.requirements} requirements, not ${requirements.length}.`;
    return [{ path: ['requirements'], code: 'too_big', message }];
  }
  const issues = policySchema.safeParse(document).error?.issues ?? [];
  if (!isRecord(document)) return issues.flatMap(errorsOf);
  const valid = validRequirements(requirements);
  return [
    ...issues.flatMap(errorsOf),
    ...patternErrors(valid),
    ...checkErrors(entriesOf(document.checks), keysOf(entriesOf(requirements)), [...valid.values()]),
    ...expressionErrors(document, [...valid.values()]),
  ];
}

export interface CheckedPolicy {
  document: PolicyDocument;
  source: string;
}

/** Gives the policy that a YAML or JSON text holds, or else every fault in it, in the order of its lines. */
export function checkPolicy(text: string): CheckedPolicy | { faults: Fault[] } {
  const source = normalSource(text);
  const { content, faults: ofText, locate } = readSource(source);
  const faults = [...ofText, ...(content ? errorsIn(content.value).map(locate) : [])];
  if (faults.length === 0) {
    const document = JSON.parse(JSON.stringify(content?.value)) as PolicyDocument;
    // A program sends its JSON on one line, which nobody could edit or compare.
    return { document, source: source.trim().includes('\n') ? source : stringify(document, { lineWidth: 0 }) };
  }
  return {
    faults: faults.sort((one, other) => one.line - other.line || one.column - other.column).slice(0, maxFaults),
  };
}

export function describeFault({ path, message }: Fault): string {
  return path.length > 0 ? `${path.join('.')}: ${message}` : message;
}

export function requireValidPolicy(text: string): CheckedPolicy {
  const result = checkPolicy(text);
  if (!('faults' in result)) return result;
  const causes = result.faults.map((fault) => `Line ${fault.line}, ${describeFault(fault)}`);
  throw englishRefusal('VALIDATION_ERROR', causes.join(' '), { errors: result.faults });
}
