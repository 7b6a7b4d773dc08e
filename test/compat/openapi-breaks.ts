/** A client writes requests, so their schemas may only loosen. It reads answers, so theirs may only tighten. */
type Direction = 'request' | 'answer';

const lowerLimits = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const upperLimits = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];

const missingFrom = (all: unknown[] = [], wanted: unknown[] = []) => wanted.filter((item) => !all.includes(item));
const valuesOf = (schema: any) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);
const isWider = (type: string | undefined, than: string) => !type || (type === 'number' && than === 'integer');
const differ = (one: unknown, other: unknown) => JSON.stringify(one) !== JSON.stringify(other);

function resolve(document: any, node: any): any {
  if (!node.$ref) return node;
  const [, , kind, name] = node.$ref.split('/');
  return resolve(document, document.components[kind][name]);
}

/** A schema as alternatives of one type each. A union states its default once, for all of them. */
function alternativesOf(document: any, node: any): any[] {
  const schema = resolve(document, node);
  const listed = schema.anyOf ?? schema.oneOf;
  if (!listed) return [schema.type].flat().map((type) => ({ ...schema, type }));
  return listed
    .flatMap((alternative) => alternativesOf(document, alternative))
    .map((alternative) => ('default' in schema ? { ...alternative, default: schema.default } : alternative));
}

function tightenings(before: any, after: any): string[] {
  return [
    ...lowerLimits.filter((limit) => after[limit] > (before[limit] ?? -Infinity)),
    ...upperLimits.filter((limit) => after[limit] < (before[limit] ?? Infinity)),
    ...['pattern', 'format'].filter((rule) => after[rule] && after[rule] !== before[rule]),
    ...(valuesOf(after) && !valuesOf(before) ? ['enum'] : []),
    ...(after.additionalProperties === false && before.additionalProperties !== false ? ['additionalProperties'] : []),
  ];
}

/** All that a program written for the `released` document could miss in the `current` one. */
export function breaksBetween(released: any, current: any): string[] {
  /** Compares each entry of `before` with its namesake. */
  function eachEntry(at: string, before: any, after: any, compare: (at: string, one: any, other: any) => string[]) {
    return Object.entries(before ?? {}).flatMap(([name, entry]) =>
      after?.[name]
        ? compare(`${at} ${name}`, resolve(released, entry), resolve(current, after[name]))
        : [`${at} ${name} is gone`],
    );
  }

  function ofOneType(at: string, before: any, after: any, direction: Direction): string[] {
    const breaks = [
      ...(valuesOf(after) ? missingFrom(valuesOf(after), valuesOf(before)) : []).map((value) => `${at} lacks ${value}`),
      ...eachEntry(at, before.properties, after.properties, (field, one, other) =>
        ofSchema(field, one, other, direction),
      ),
      ...['items', 'additionalProperties']
        .filter((part) => typeof before[part] === 'object' && after[part] !== false)
        .flatMap((part) => ofSchema(`${at} ${part}`, before[part], after[part] ?? {}, direction)),
    ];
    if (direction === 'answer') {
      const optional = missingFrom(after.required, before.required).filter((name) => after.properties?.[name]);
      if (before.format && differ(before.format, after.format)) breaks.push(`${at} has another format`);
      return [...breaks, ...optional.map((name) => `${at} ${name} is now optional`)];
    }
    return [
      ...breaks,
      ...missingFrom(before.required, after.required).map((name) => `${at} ${name} is now required`),
      ...tightenings(before, after).map((rule) => `${at} has a stricter ${rule}`),
      ...('default' in before && differ(before.default, after.default) ? [`${at} has another default`] : []),
    ];
  }

  /** Schemas may refer to themselves, so a pair that is being compared is not entered again. */
  const entered: [object, object][] = [];

  function ofSchema(at: string, oldNode: any, newNode: any, direction: Direction): string[] {
    const [oldSchema, newSchema] = [resolve(released, oldNode), resolve(current, newNode)];
    if (entered.some(([one, other]) => one === oldSchema && other === newSchema)) return [];
    entered.push([oldSchema, newSchema]);
    const [before, after] = [alternativesOf(released, oldSchema), alternativesOf(current, newSchema)];
    const breaks = before.flatMap((one) => {
      const candidates = after.filter(
        ({ type }) => type === one.type || (direction === 'request' && isWider(type, one.type)),
      );
      const comparisons = candidates.map((other) => ofOneType(at, one, other, direction));
      const closest = comparisons.sort((some, others) => some.length - others.length)[0];
      return closest ?? (direction === 'request' ? [`${at} no longer takes ${one.type}`] : []);
    });
    entered.pop();
    if (direction === 'request' || before.some(({ type }) => !type)) return breaks;
    const newTypes = missingFrom(
      before.map(({ type }) => type),
      after.map(({ type }) => type),
    );
    return [...breaks, ...newTypes.map((type) => `${at} may now be ${type ?? 'anything'}`)];
  }

  /** A parameter, header or body. */
  const ofPart =
    (direction: Direction) =>
    (at: string, before: any, after: any): string[] => [
      ...(direction === 'request' && after.required && !before.required ? [`${at} is now required`] : []),
      ...(direction === 'answer' && before.required && !after.required ? [`${at} is now optional`] : []),
      ...(before.schema ? ofSchema(at, before.schema, after.schema ?? {}, direction) : []),
      ...eachEntry(at, before.content, after.content, ofPart(direction)),
      ...eachEntry(at, before.headers, after.headers, ofPart(direction)),
    ];

  const inputsOf = ({ parameters = [], requestBody }: any) => ({
    ...Object.fromEntries(parameters.map((parameter) => [`${parameter.in} ${parameter.name}`, parameter])),
    ...(requestBody && { body: requestBody }),
  });
  const schemesOf = ({ security = [] }: any) => security.map((scheme) => Object.keys(scheme).join('+'));

  /** A webhook's request is read by the user's program, as an answer is. */
  const ofOperation =
    (input: Direction) =>
    (at: string, before: any, after: any): string[] => {
      const [oldInputs, newInputs] = [inputsOf(before), inputsOf(after)];
      const demanded = Object.keys(newInputs).filter((name) => newInputs[name].required && !oldInputs[name]);
      return [
        ...['operationId', 'x-permission']
          .filter((key) => differ(before[key], after[key]))
          .map((key) => `${at} has another ${key}`),
        ...missingFrom(schemesOf(after), schemesOf(before)).map((scheme) => `${at} no longer takes ${scheme}`),
        ...(schemesOf(before).length === 0 && schemesOf(after).length > 0 ? [`${at} now needs a sign-in`] : []),
        ...(input === 'request' ? demanded : []).map((name) => `${at} ${name} is now required`),
        ...eachEntry(at, oldInputs, newInputs, ofPart(input)),
        ...eachEntry(at, before.responses, after.responses, ofPart('answer')),
      ];
    };

  const ofMethods = (input: Direction) => (at: string, before: any, after: any) =>
    eachEntry(at, before, after, ofOperation(input));

  const ofScheme = (at: string, before: any, after: any) =>
    ['type', 'scheme', 'in', 'name']
      .filter((key) => differ(before[key], after[key]))
      .map((key) => `${at} has another ${key}`);

  return [
    ...eachEntry('sign-in', released.components.securitySchemes, current.components.securitySchemes, ofScheme),
    ...eachEntry('route', released.paths, current.paths, ofMethods('request')),
    ...eachEntry('webhook', released.webhooks, current.webhooks, ofMethods('answer')),
    ...eachEntry('schema', released.components.schemas, current.components.schemas, () => []),
  ];
}
