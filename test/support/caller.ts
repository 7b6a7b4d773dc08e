import { specimenPdf } from '../../cli/demo/specimens.js';
import { checkAnswer } from './conformance.js';

export interface Answer {
  statusCode: number;
  data: any;
  message: string;
  errorCode?: string;
  errors?: { path: (string | number)[]; code: string; message: string }[];
  metadata?: any;
  headers: Headers;
  /** The body as it came, with any byte order mark. */
  text: string;
  bytes: Buffer;
}

export type Caller = ReturnType<typeof callerOf>;

/** Calls the API with these headers, and checks every answer against the OpenAPI document. */
export function callerOf(baseUrl: string, identity: Record<string, string> = {}) {
  async function send(method: string, path: string, body?: unknown, headers = {}): Promise<Answer> {
    const response = await fetch(baseUrl + path, {
      method,
      headers: {
        Origin: baseUrl,
        ...(body !== undefined && !(body instanceof FormData) && { 'Content-Type': 'application/json' }),
        ...identity,
        ...headers,
      },
      body: body === undefined || typeof body === 'string' || body instanceof FormData ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const parsed = response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text;
    checkAnswer(method, path, response, parsed);
    const isEnvelope = typeof parsed === 'object' && !path.startsWith('/api/auth/');
    if (isEnvelope && parsed.statusCode !== response.status)
      throw new Error(`The status is ${response.status}: ${text}`);
    return {
      ...(isEnvelope ? parsed : { data: parsed, statusCode: response.status }),
      headers: response.headers,
      text,
      bytes,
    };
  }

  /** The data of an answer that must be a success. */
  async function must(answer: Promise<Answer>) {
    const { statusCode, data, text } = await answer;
    if (statusCode > 201) throw new Error(`Expected success, got ${text}`);
    return data;
  }

  const post = (path: string, body?: unknown, headers?: object) => send('POST', path, body, headers);
  const get = (path: string) => send('GET', path);
  function upload(content: Buffer | string, name = 'document.pdf', headers?: object) {
    const form = new FormData();
    form.set('file', new Blob([content]), name);
    return post('/vendor/files', form, headers);
  }
  const at = ({ id }: { id: string }, action = '') => `/admin/vendor/applications/${id}${action}`;
  type Ref = { id: string };

  return {
    send,
    get,
    post,
    must,
    upload,
    /** Uploads a small PDF, and gives the stored file. */
    document: (text = 'A document', name?: string) => must(upload(specimenPdf({ title: text }), name)),
    patch: (path: string, body?: unknown) => send('PATCH', path, body),
    delete: (path: string, body?: unknown) => send('DELETE', path, body),
    read: (application: Ref) => must(get(at(application))),
    timeline: (application: Ref) => must(get(at(application, '/timeline'))),
    approve: (application: Ref, body?: object) => post(at(application, '/approve'), body),
    reject: (application: Ref, body: object = { reason: 'Not a fit.' }) => post(at(application, '/reject'), body),
    requestChanges: (application: Ref, body: object = { message: 'Please say more.' }) =>
      post(at(application, '/request-changes'), body),
    claim: (application: Ref, body?: object) => post(at(application, '/claim'), body),
    release: (application: Ref, body?: object) => send('DELETE', at(application, '/claim'), body),
    check: (application: Ref, key: string, result: string, more?: object) =>
      post(at(application, `/checks/${key}`), { revision: 1, result, ...more }),
    note: (application: Ref, text: string) => post(at(application, '/notes'), { text }),
    amend: ({ id }: Ref, edit: object) => send('PATCH', `/vendor/applications/${id}`, edit),
    withdraw: ({ id }: Ref) => post(`/vendor/applications/${id}/withdraw`),
  };
}
