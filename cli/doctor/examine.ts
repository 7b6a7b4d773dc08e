import { UnusableDatabase } from '../../db/connection/unusable.js';
import { safeError } from '../../runtime/redaction.js';
import { bad, type Check, type Finding, type Installation, usualLimitMs } from './check.js';

export type Line = { name: string } & Finding;

function explain(error: unknown, { ifItFails }: Check): Finding {
  if (error instanceof UnusableDatabase) return bad(error.found, error.advice);
  return bad(safeError(error).message.trim(), ifItFails);
}

function runInTime(check: Check, installation: Installation): Promise<Finding> {
  const { limitMs = usualLimitMs } = check;
  return new Promise((resolve) => {
    setTimeout(resolve, limitMs, bad(`No answer came within ${limitMs / 1000} s.`, check.ifItFails));
    check.run(installation).then(resolve, (error: unknown) => resolve(explain(error, check)));
  });
}

/** Runs the checks side by side, so that several silent servers cost one deadline. */
export function examine(checks: Check[], installation: Installation): Promise<Line[]> {
  const findings = new Map<Check, Promise<Finding>>();

  async function runAfterNeed(check: Check): Promise<Finding> {
    const { needs } = check;
    if (needs && ['bad', 'skipped'].includes((await findingOf(needs)).status)) {
      return { status: 'skipped', found: `Not tried, since it needs ${needs.name}.`, advice: null };
    }
    return runInTime(check, installation);
  }

  function findingOf(check: Check): Promise<Finding> {
    const finding = findings.get(check) ?? runAfterNeed(check);
    findings.set(check, finding);
    return finding;
  }

  return Promise.all(checks.map(async (check) => ({ name: check.name, ...(await findingOf(check)) })));
}
