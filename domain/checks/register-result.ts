import type { Check } from '../policy/checks.js';
import { compareNames } from './name-match.js';
import type { RegisterEntry } from './register-entry.js';
import { type CheckRun, resultTime, withFinding, withoutRequest } from './run.js';

// What a register's entry means for a check.

type Verdict = Pick<Check, 'code' | 'nameMatch'> & { sentence?: string; name?: string };

function verdictOnName({ names, formerNames }: RegisterEntry, typed: string): Verdict {
  if (names.length === 0) return { sentence: 'The register withholds the name, so it was not compared.' };
  const [same, similar] = ['same', 'similar'].map((match) => names.find((name) => compareNames(typed, name) === match));
  if (same) return { nameMatch: 'same', name: same };
  if (formerNames.some((name) => compareNames(typed, name) === 'same'))
    return { nameMatch: 'former', sentence: 'The seller gave a former name of the business.' };
  if (similar) return { nameMatch: 'similar', name: similar, sentence: 'The two names are similar, but not the same.' };
  return { code: 'name_mismatch', sentence: 'The register has another name for this number.' };
}

function verdictOn(entry: RegisterEntry, typedName: string | undefined): Verdict {
  if (entry.status === 'not_found')
    return { code: 'not_found', sentence: 'The register has no valid entry for this number.' };
  if (entry.status === 'inactive')
    return { code: 'inactive', sentence: 'The register lists the business as not active.' };
  return typedName === undefined ? {} : verdictOnName(entry, typedName);
}

/** Whether a person has overruled this very failure: the same code, under the same name. */
export function hasOverruled(
  { check, finding }: CheckRun,
  code: Check['code'],
  name: string | null | undefined,
): boolean {
  return Boolean(code) && check.overruled?.code === code && finding?.name === name;
}

/** An overruling stands for as long as the register reports the same failure. */
export function withRegisterEntry(run: CheckRun, entry: RegisterEntry, now: number): CheckRun {
  const { overruled, hadFailed, nameMatch: earlier, ...check } = withoutRequest(run.check);
  const typedName = check.nameKey ? (run.inputs?.[check.nameKey] as string | undefined) : undefined;
  const { status, names, address, reference, remark } = entry;
  const { code = null, nameMatch, sentence, name = names[0] ?? null } = verdictOn(entry, typedName);
  const nameCompared = status === 'active' && typedName !== undefined && name !== null;
  const checkedAt = resultTime(check, now);
  const detail = [sentence, remark].filter(Boolean).join(' ') || null;
  const result: Partial<Check> = hasOverruled(run, code, name)
    ? { overruled }
    : { state: code ? 'failed' : 'passed', code, detail, url: null, ...(nameMatch && { nameMatch }) };
  return withFinding({ ...run, check: { ...check, ...result, checkedAt } }, { name, address, reference, nameCompared });
}
