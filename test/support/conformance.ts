import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { openApiDocument } from '../../api/openapi/document.js';

/** Checks values and answers against an OpenAPI document. */
export function conformanceTo(document: any) {
  const ajv = new Ajv2020({ strict: false, allErrors: true });
  addFormats(ajv);
  const validators = new Map();

  function problemsWith(schema: object, value: unknown): string | undefined {
    if (!validators.has(schema)) validators.set(schema, ajv.compile({ ...schema, components: document.components }));
    const validate = validators.get(schema);
    return validate(value) ? undefined : JSON.stringify(validate.errors);
  }

  function findOperation(method: string, pathname: string) {
    const fits = (template: string) => new RegExp(`^${template.replace(/\{\w+\}/g, '[^/]+')}/?$`).test(pathname);
    const template = Object.keys(document.paths).find((path) => fits(path) && document.paths[path][method]);
    return template && document.paths[template][method];
  }

  /** Throws unless the document describes this answer. An unknown route must get the error envelope. */
  function checkAnswer(method: string, path: string, response: Response, body: unknown) {
    const { pathname } = new URL(path, 'http://service');
    if (pathname.startsWith('/api/auth/')) return;
    const operation = findOperation(method.toLowerCase(), pathname);
    const listed = operation ? operation.responses[response.status] : { $ref: '#/components/responses/NotFound' };
    const described = listed?.$ref ? document.components.responses[listed.$ref.split('/').at(-1)] : listed;
    const media = described?.content[response.headers.get('content-type')?.split(';')[0] ?? ''];
    const problems = media ? problemsWith(media.schema, body) : 'Its status or content type is not listed.';
    if (problems) throw new Error(`${method} ${path} gave a ${response.status} outside the document: ${problems}`);
  }

  return { problemsWith, checkAnswer };
}

/** Today's document allows further fields, since answers may grow. Here one that it does not name is a fault. */
const closed = JSON.parse(JSON.stringify(openApiDocument()), (_key, value) =>
  value?.type === 'object' && value.properties ? { ...value, additionalProperties: false } : value,
);

export const { problemsWith, checkAnswer } = conformanceTo(closed);
