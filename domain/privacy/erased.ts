// What stands in for erased values. It still fits the API's schemas, so that no program trips over an erased row.

export const erasedText = 'Erased';
export const erasedEmail = 'erased@erased.invalid';
export const erasedSlug = 'erased';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function mapFields(object: object, map: (value: unknown, key: string) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

/** A marketplace's own id may be anything, such as an address. */
const idOrTime = /^(id|by|at|deadline)$|[a-z](?<!^external)(Id|By|At)$/;

/** States, and the words of the policy. */
// prettier-ignore
const impersonalKeys = new Set([
  'status', 'state', 'awaiting', 'standing', 'role', 'type', 'kind', 'code', 'cause',
  'key', 'label', 'field', 'version', 'rule', 'then',
  'provider', 'reads', 'accepts', 'numberKey', 'nameKey', 'nameMatch', 'onFail', 'flagCodes',
  'list', 'lists', 'parties',
  'sender', 'against',
]);

const standIns = new Map<string, unknown>(
  Object.entries({
    slug: erasedSlug,
    businessEmail: erasedEmail,
    answers: {},
    proposed: null,
    url: null,
    sellerUrl: undefined,
    externalId: null,
    // Without its values, a message can no longer be translated.
    messageParts: undefined,
    reasonParts: undefined,
  }),
);

/** Keeps the shape, ids, states and times. Any other text goes, so that a field which is added later is not missed. */
export function withoutPersonal(value: unknown, key = ''): unknown {
  if (value === null || idOrTime.test(key) || impersonalKeys.has(key)) return value;
  if (standIns.has(key)) return standIns.get(key);
  if (Array.isArray(value)) return value.map((item) => withoutPersonal(item));
  if (isObject(value)) return mapFields(value, withoutPersonal);
  return typeof value === 'string' ? erasedText : value;
}

/** Takes the user's name from wherever it stands beside their id. */
export function withoutNameOf(userId: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutNameOf(userId, item));
  if (!isObject(value)) return value;
  const isTheirs = value.id === userId || value.by === userId;
  return mapFields(value, (field, key) => (isTheirs && key === 'name' ? erasedText : withoutNameOf(userId, field)));
}
