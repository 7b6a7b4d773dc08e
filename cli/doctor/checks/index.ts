import type { Check } from '../check.js';
import { accounts } from './accounts.js';
import { backlog } from './backlog.js';
import { clamd } from './clamd.js';
import { fileStore } from './file-store.js';
import { housekeeping } from './housekeeping.js';
import { keys } from './keys.js';
import { locks } from './locks.js';
import { oidc } from './oidc.js';
import { postgres } from './postgres.js';
import { registers } from './registers.js';
import { sanctions } from './sanctions.js';
import { schema } from './schema.js';
import { searchAttribute } from './search-attribute.js';
import { smtp } from './smtp.js';
import { temporal } from './temporal.js';
import { workers } from './workers.js';

/** In the order of the report. Scripts depend on their names. */
export const checks: Check[] = [
  postgres,
  schema,
  locks,
  temporal,
  searchAttribute,
  workers,
  housekeeping,
  smtp,
  backlog,
  keys,
  fileStore,
  clamd,
  oidc,
  accounts,
  registers,
  sanctions,
];
