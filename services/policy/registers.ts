import { englishConflict } from '../../domain/errors.js';
import type { Policy } from '../../domain/policy/compile.js';
import { type RegisterName, registerNames, registerTraits } from '../../domain/policy/registers.js';
import { registers } from '../../providers/index.js';
import type { RegisterSettings } from '../../runtime/settings/registers.js';

export function registersIn(policies: Policy[]): RegisterName[] {
  return registerNames.filter((name) =>
    policies.some(({ checks }) => checks.some(({ provider }) => provider === name)),
  );
}

/** A sentence for each setting that one of these registers needs, and that is not set. */
export function missingRegisterSettings(names: RegisterName[], settings: RegisterSettings): string[] {
  return names.flatMap((name) =>
    registers[name]
      .missingSettings(settings)
      .map((setting) => `${setting} is not set. A policy that asks ${registerTraits[name].title} needs it.`),
  );
}

export function requireRegisterSettings(policy: Policy, settings: RegisterSettings): void {
  const missing = missingRegisterSettings(registersIn([policy]), settings);
  if (missing.length > 0) throw englishConflict(missing.join(' '));
}
