import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import openApiToTypes, { astToString } from 'openapi-typescript';

export const generatedPath = fileURLToPath(new URL('../client/generated.ts', import.meta.url));

/** Whole examples would only repeat the types, at four times their length. A field may be named `example` too. */
function withoutExamples(key, value) {
  return key === 'examples' || (key === 'example' && 'schema' in this) ? undefined : value;
}

export async function clientTypes(document) {
  const lean = JSON.stringify(document, withoutExamples);
  const types = await openApiToTypes(lean, { defaultNonNullable: false });
  return `// Generated from the OpenAPI document by \`npm run generate\`.\n\n${astToString(types)}`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { openApiDocument } = await import('../api/openapi/document.ts');
  await writeFile(generatedPath, await clientTypes(openApiDocument()));
}
