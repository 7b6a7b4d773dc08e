import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const componentPath = '#/components/schemas/';

export interface SchemaRegistry {
  /** Every schema with an id that `convert` has met. */
  components: Record<string, JsonSchema>;
  convert(schema: z.ZodType): JsonSchema;
  /** A value that fits, made from the examples on its fields. */
  exampleOf(schema: JsonSchema): unknown;
}

export function createSchemaRegistry(): SchemaRegistry {
  const components: Record<string, JsonSchema> = {};

  function convert(schema: z.ZodType): JsonSchema {
    // As input, an object allows further keys, which is right for answers too: their fields may grow.
    const converted = z.toJSONSchema(z.object({ schema }), { io: 'input', unrepresentable: 'any' });
    const { properties, $defs = {} } = JSON.parse(JSON.stringify(converted).replaceAll('#/$defs/', componentPath)) as {
      properties: { schema: JsonSchema };
      $defs?: Record<string, JsonSchema>;
    };
    for (const [name, { id, ...definition }] of Object.entries($defs)) components[name] = definition;
    return properties.schema;
  }

  function exampleOf(schema: JsonSchema): unknown {
    if (schema.$ref) return exampleOf(components[schema.$ref.slice(componentPath.length)] ?? {});
    const given = schema.examples?.[0] ?? schema.const ?? schema.default ?? schema.enum?.[0];
    if (given !== undefined) return given;
    const choices = schema.anyOf ?? schema.oneOf;
    if (choices) return choices.some(({ type }) => type === 'null') ? null : exampleOf(choices[0] ?? {});
    const types = [schema.type].flat();
    switch (types.includes('null') ? 'null' : types[0]) {
      case 'object': {
        const fields = Object.entries(schema.properties ?? {});
        return Object.fromEntries(fields.map(([name, field]) => [name, exampleOf(field as JsonSchema)]));
      }
      case 'array':
        return [exampleOf(schema.items as JsonSchema)];
      case 'string':
        return 'text';
      case 'boolean':
        return false;
      case 'integer':
      case 'number':
        return 1;
      default:
        return null;
    }
  }

  return { components, convert, exampleOf };
}
