import type { FieldError } from '../../errors.js';
import { advice, quoted } from '../../nearest.js';
import { checkDefinitionSchema, type WrittenCheck } from '../check-definitions.js';
import type { Requirement } from '../policy.js';
import { isRegister } from '../registers.js';

// The keys of a check that do not go together, or that name no fitting answer.

type Fault = [path: FieldError['path'], message: string];

function providerFaults(check: WrittenCheck): Fault[] {
  const given = (...keys: (keyof WrittenCheck)[]): string[] => keys.filter((key) => check[key] !== undefined);
  if (isRegister(check.provider)) {
    const needsNumber: Fault = [['provider'], 'A register needs "number": the key of the answer to ask it about.'];
    return [
      ...(check.number === undefined ? [needsNumber] : []),
      ...given('reads').map((key): Fault => [[key], 'A register reads "number" and "name". Leave this out.']),
    ];
  }
  const needsReads = 'Vendors get an external check only if it has "reads": the answers that it depends on.';
  return [
    ...given('number', 'name').map((key): Fault => [[key], 'This is for a register. Name one as "provider".']),
    ...(check.reads ? [] : given('every', 'onFail').map((key): Fault => [[key], needsReads])),
  ];
}

function answerFaults(check: WrittenCheck, keys: string[], valid: Requirement[]): Fault[] {
  function faultsOf(path: Fault[0], key: string | undefined, types?: string[]): Fault[] {
    if (key === undefined) return [];
    const known = path[0] === 'accepts' ? keys : [...keys, 'businessName'];
    if (!known.includes(key)) return [[path, `The policy has no requirement ${quoted(key)}.${advice(key, known)}`]];
    const type = valid.find((each) => each.key === key)?.type;
    if (!types || !type || types.includes(type)) return [];
    return [[path, `${quoted(key)} is of the type ${type}. It must be ${types.join(' or ')}.`]];
  }
  return [
    ...faultsOf(['number'], check.number, check.provider === 'companies-house' ? ['text'] : ['vat', 'text']),
    ...faultsOf(['name'], check.name, ['text']),
    ...(['reads', 'accepts'] as const).flatMap((list) =>
      (check[list] ?? []).flatMap((key, index) => faultsOf([list, index], key)),
    ),
  ];
}

/** `keys` are those of all requirements, and `valid` the requirements that have no fault of their own. */
export function checkErrors(entries: unknown[], keys: string[], valid: Requirement[]): FieldError[] {
  return entries.flatMap((entry, index) => {
    const check = checkDefinitionSchema.safeParse(entry).data;
    const faults = check ? [...providerFaults(check), ...answerFaults(check, keys, valid)] : [];
    return faults.map(([path, message]) => ({ path: ['checks', index, ...path], code: 'custom', message }));
  });
}
