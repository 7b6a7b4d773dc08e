import { readRegisterTrouble, type RegisterTrouble } from '../../../db/checks/registers.js';
import { policiesInUse } from '../../../db/policy/versions.js';
import { registerTraits } from '../../../domain/policy/registers.js';
import { missingRegisterSettings, registersIn } from '../../../services/policy/registers.js';
import { bad, type Check, ok, warning } from '../check.js';
import { schema } from './schema.js';

/** The same threshold as in deploy/alerts.yml. */
const longOutageSeconds = 3_600;

const describe = ({ checks, seconds, lastError }: RegisterTrouble): string =>
  `${lastError} Checks that wait: ${checks}, the longest for ${seconds} s.`;

/** It calls no register. It reads what the workers have met. */
export const registers: Check = {
  name: 'registers',
  needs: schema,
  ifItFails: 'See whether a session holds a lock, and whether Postgres is overloaded.',
  async run({ database, settings }) {
    const db = await database();
    const named = registersIn(await policiesInUse(db));
    if (named.length === 0) return ok('No policy in use names a register.');
    const missing = missingRegisterSettings(named, settings.registers);
    if (missing.length > 0) return bad(missing.join(' '), 'Set it for the API and the workers.');

    const trouble = await readRegisterTrouble(db);
    const found = trouble.map(describe).join(' ');
    if (trouble.length === 0)
      return ok(`No check is failing to reach ${named.map((name) => registerTraits[name].title).join(' or ')}.`);
    if (trouble.some(({ needsOperator }) => needsOperator))
      return bad(found, 'Correct that, and restart the workers. The checks then go on by themselves.');
    const advice =
      "They are tried again until their time-out. The runs check/<id> in Temporal's Web UI show each attempt.";
    return trouble.some(({ seconds }) => seconds > longOutageSeconds) ? bad(found, advice) : warning(found, advice);
  },
};
