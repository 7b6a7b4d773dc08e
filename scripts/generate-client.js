import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import openApiToTypes, { astToString } from 'openapi-typescript';

export const generatedPath = fileURLToPath(new URL('../client/generated.ts', import.meta.url));

export async function clientTypes(document) {
  // Whole examples would only repeat the types, at four times their length.
  const lean = JSON.stringify(document, (key, value) => (key === 'example' || key === 'examples' ? undefined : value));
  const types = await openApiToTypes(lean, { defaultNonNullable: false });
  return `// Generated from the OpenAPI document by \`npm run generate\`.\n\n${astToString(types)}`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { openApiDocument } = await import('../api/openapi/document.ts');
  await writeFile(generatedPath, await clientTypes(openApiDocument()));
}
