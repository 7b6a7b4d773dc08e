import { decodeBody } from '../../api/http/charset.js';
import { readPublishedPolicy } from '../../db/policy/versions.js';
import { type CheckedPolicy, checkPolicy, describeFault } from '../../domain/policy/checking/check.js';
import { warningsAbout } from '../../domain/policy/checking/warnings.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { policyLimits } from '../../domain/policy/policy.js';
import { type PresetName, readPreset } from '../../runtime/presets/index.js';
import { readEnvironment } from '../../runtime/settings/env-file.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { requireKeys } from '../../services/files/keys.js';
import { missingListWarnings, readPolicyImpact } from '../../services/policy/impact.js';
import { requireRegisterSettings } from '../../services/policy/registers.js';
import { publishPolicy } from '../../services/policy/versions.js';
import { withConfiguredDatabase, withDatabaseAndKeys } from '../database.js';
import { Failure } from '../failure.js';
import { readAtMost } from '../input-file.js';
import { confirmAtTerminal } from '../terminal/confirm.js';

/** Twice the policy's limit, since a file in UTF-16 takes two bytes a letter. */
const maxFileBytes = policyLimits.bytes * 2 + 2;

async function readText(file: string): Promise<string> {
  const bytes = await readAtMost(file, maxFileBytes);
  if (!bytes) throw new Failure(`${file}: A policy has at most ${policyLimits.bytes / 1_024} KiB.`);
  try {
    return decodeBody(bytes, undefined);
  } catch {
    throw new Failure(`${file}: the text is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
  }
}

/** Faults are in the form `file:line:column`, which editors and terminals make a link of. */
async function readPolicy(file: string): Promise<CheckedPolicy> {
  const result = checkPolicy(await readText(file));
  if ('faults' in result) {
    throw new Failure(
      result.faults.map((fault) => `${file}:${fault.line}:${fault.column}: ${describeFault(fault)}`).join('\n'),
    );
  }
  for (const warning of warningsAbout(result.document)) console.error(`${file}: ${warning}`);
  return result;
}

export async function check(file: string): Promise<void> {
  const { requirements, needsKeys } = compilePolicy(0, (await readPolicy(file)).document);
  console.log(
    `The policy is valid. It has ${requirements.length} ${requirements.length === 1 ? 'requirement' : 'requirements'}.`,
  );
  if (needsKeys) console.log('It has documents or sensitive answers, so it needs ENCRYPTION_KEYS.');
}

/** Prints the policy's effects to standard error first, since workers start erasing within seconds of the commit. */
export async function publish(file: string, { dryRun, yes }: { dryRun?: boolean; yes?: boolean }): Promise<void> {
  const policy = await readPolicy(file);
  await withDatabaseAndKeys(async (db, keyring) => {
    await requireKeys(db, keyring);
    const { registers } = parseConfiguration(readEnvironment());
    const compiled = compilePolicy(0, policy.document);
    requireRegisterSettings(compiled, registers);
    for (const warning of await missingListWarnings(db, compiled)) console.error(warning);
    const { replaces, erasures, changes } = await readPolicyImpact(db, policy.document);
    for (const line of [...erasures.map(({ message }) => message), ...changes]) console.error(line);
    if (dryRun) return console.log('This was a dry run. Nothing was published.');
    const erases = erasures.some(({ atOnce }) => atOnce > 0);
    if (erases && !yes && !(await confirmAtTerminal('Erasing cannot be undone. Publish?')))
      throw new Failure('Nothing was published.');
    const { version } = await db.transaction((tx) =>
      publishPolicy(tx, policy, { actor: null, keyring, registers, replaces: erases ? replaces : undefined }),
    );
    console.log(
      version === replaces
        ? `Version ${version} already says this. Nothing was published.`
        : `Published version ${version}.`,
    );
  });
}

/** Only the text goes to standard output, so that it can be saved, edited and published. */
export function show(): Promise<void> {
  return withConfiguredDatabase(async (db) => {
    const { version, source, publishedAt } = await readPublishedPolicy(db);
    console.error(
      publishedAt ? `Version ${version}, published ${publishedAt}` : 'Version 0: no policy has been published.',
    );
    console.log(source.trimEnd() || '{}');
  });
}

export async function preset(name: PresetName): Promise<void> {
  process.stdout.write(await readPreset(name));
}
