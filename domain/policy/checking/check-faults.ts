import type { FieldError } from '../../errors.js';
import { advice, quoted } from '../../nearest.js';
import { checkDefinitionSchema, type WrittenCheck } from '../check-definitions.js';
import { fieldsFor, type WrittenParty } from '../parties.js';
import type { Requirement } from '../policy.js';
import { isRegister } from '../registers.js';
import type { Field } from '../types/answer-type.js';

// The keys of a check that do not go together, or that name no fitting answer.

type Fault = [path: FieldError['path'], message: string];

function providerFaults(check: WrittenCheck): Fault[] {
  const unwanted = (keys: (keyof WrittenCheck)[], message: string): Fault[] =>
    keys.filter((key) => check[key] !== undefined).map((key) => [[key], message]);
  const needed = (key: keyof WrittenCheck, message: string): Fault[] =>
    check[key] === undefined ? [[['provider'], message]] : [];

  if (check.provider === 'sanctions') {
    const tellsSeller = 'That would let the seller see a hit.';
    return [
      ...needed('lists', 'Screening needs "lists", like [eu, un].'),
      ...needed('parties', 'Screening needs "parties", like [{ name: businessName, type: organization }].'),
      ...unwanted(['number', 'name', 'reads'], 'Screening reads its "parties". Leave this out.'),
      ...unwanted(['accepts'], `${tellsSeller} Leave it out.`),
      ...unwanted(check.onFail === 'request' ? ['onFail'] : [], `${tellsSeller} Use "hold" or "review".`),
    ];
  }
  const ofScreening = unwanted(['lists', 'parties'], 'This is for screening. Add "provider: sanctions".');
  if (isRegister(check.provider)) {
    return [
      ...needed('number', 'A register needs "number": the key of the answer to ask it about.'),
      ...unwanted(['reads'], 'A register reads "number" and "name". Leave this out.'),
      ...ofScreening,
    ];
  }
  const needsReads = 'Vendors get an external check only if it has "reads": the answers that it depends on.';
  return [
    ...unwanted(['number', 'name'], 'This is for a register. Name one as "provider".'),
    ...unwanted(check.reads || ofScreening.length > 0 ? [] : ['every', 'onFail'], needsReads),
    ...ofScreening,
  ];
}

function typeFaults(path: Fault[0], field: Field | undefined, types: readonly string[] | undefined): Fault[] {
  if (!types || !field || types.includes(field.type)) return [];
  return [[path, `${quoted(field.key)} is of the type ${field.type}. It must be ${types.join(' or ')}.`]];
}

const partyFieldTypes = [
  ['name', ['text']],
  ['born', ['date']],
] as const;

function answerFaults(check: WrittenCheck, keys: string[], valid: Requirement[]): Fault[] {
  function faultsOf(path: Fault[0], key: string | undefined, types?: readonly string[]): Fault[] {
    if (key === undefined) return [];
    const known = path[0] === 'accepts' ? keys : [...keys, 'businessName'];
    if (!known.includes(key)) return [[path, `The policy has no requirement ${quoted(key)}.${advice(key, known)}`]];
    const field = key === 'businessName' ? ({ key, type: 'text' } as Field) : valid.find((each) => each.key === key);
    return typeFaults(path, field, types);
  }
  function partyFaults(party: WrittenParty, index: number): Fault[] {
    const at = (part: string): Fault[0] => ['parties', index, part];
    if (party.each === undefined)
      return partyFieldTypes.flatMap(([part, types]) => faultsOf(at(part), party[part], types));
    const fields = fieldsFor(party, valid);
    if (fields.length === 0) return faultsOf(at('each'), party.each, ['group']);
    const known = fields.map(({ key }) => key);
    return partyFieldTypes.flatMap(([part, types]): Fault[] => {
      const key = party[part];
      if (key === undefined) return [];
      if (known.includes(key)) return typeFaults(at(part), fields[known.indexOf(key)], types);
      return [[at(part), `The group ${quoted(party.each)} has no field ${quoted(key)}.${advice(key, known)}`]];
    });
  }
  return [
    ...faultsOf(['number'], check.number, check.provider === 'companies-house' ? ['text'] : ['vat', 'text']),
    ...faultsOf(['name'], check.name, ['text']),
    ...(check.parties ?? []).flatMap(partyFaults),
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
