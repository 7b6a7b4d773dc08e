import { isSameName, isSimilarName, readName } from '../matching/names.js';
import type { Check, Finding } from '../policy/checks.js';
import type { RegisterEntry } from './register-entry.js';
import { type CheckRun, withoutRequest } from './run.js';

// What a register's entry means for a check.

/** As the flags `same_name` and `similar_name` compare them. */
function namesAgree(typed: string, registered: string): boolean {
  const [one, other] = [readName(typed), readName(registered)];
  return typed === registered || isSameName(one, other) || isSimilarName(one, other);
}

type Verdict = Pick<Check, 'code'> & { sentence?: string };

function verdictOn({ status, names, formerNames }: RegisterEntry, typedName: string | undefined): Verdict {
  if (status === 'not_found')
    return { code: 'not_found', sentence: 'The register has no valid entry for this number.' };
  if (status === 'inactive') return { code: 'inactive', sentence: 'The register lists the business as not active.' };
  if (typedName === undefined) return { code: null };
  if (names.length === 0) return { code: null, sentence: 'The register withholds the name, so it was not compared.' };
  if (names.some((name) => namesAgree(typedName, name))) return { code: null };
  if (formerNames.some((name) => namesAgree(typedName, name)))
    return { code: null, sentence: 'The seller gave a former name of the business.' };
  return { code: 'name_mismatch', sentence: 'The register has another name for this number.' };
}

function masked({ name, address, reference, nameCompared }: Finding): Finding {
  const mask = '••••';
  return { name: name && mask, address: address && mask, reference: reference && mask, nameCompared };
}

/** A person's overruling stands for as long as the register reports the same failure under the same name. */
export function withRegisterEntry(run: CheckRun, entry: RegisterEntry, now: number): CheckRun {
  const { overruled, hadFailed, ...check } = withoutRequest(run.check);
  const typedName = check.nameKey ? (run.inputs?.[check.nameKey] as string | undefined) : undefined;
  const { code, sentence } = verdictOn(entry, typedName);
  const { status, names, address, reference, remark } = entry;
  const name = names.find((each) => typedName !== undefined && namesAgree(typedName, each)) ?? names[0] ?? null;
  const nameCompared = status === 'active' && typedName !== undefined && name !== null;
  const finding = { name, address, reference, nameCompared };
  const found = {
    ...check,
    finding: check.isSealed ? masked(finding) : finding,
    checkedAt: new Date(Math.max(now, Date.parse(check.requestedAt ?? ''))).toISOString(),
  };
  if (code && overruled?.code === code && run.finding?.name === name)
    return { ...run, finding, check: { ...found, overruled } };
  const detail = [sentence, remark].filter(Boolean).join(' ') || null;
  return { ...run, finding, check: { ...found, state: code ? 'failed' : 'passed', code, detail, url: null } };
}
