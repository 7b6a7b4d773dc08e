import { once } from 'node:events';
import { createServer, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeEach, describe, expect, test } from '@jest/globals';
import { type SampleFault, startSampleRegister } from '../../cli/demo/sample-register.js';
import type { RegisterName } from '../../domain/policy/registers.js';
import { callRegister } from '../../providers/call.js';
import { registers } from '../../providers/index.js';
import { NoAnswer } from '../../providers/register.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { eventually } from '../support/eventually.js';

const numbers = { vies: 'DE123456788', 'companies-house': '00123456', 'french-register': '123456782' };
const never = new AbortController().signal;
const sample = await startSampleRegister();

let scripted: { body: unknown; status: number; headers: OutgoingHttpHeaders; stalls?: boolean };
const server = createServer((_request, response) => {
  const { body, status, headers, stalls } = scripted;
  response
    .writeHead(status, headers)
    .write(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
  if (!stalls) response.end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

function ask(register: RegisterName, number = numbers[register], env = {}, signal = never) {
  return registers[register].lookUp(number, parseConfiguration({ ...sample.env, ...env }).registers, signal);
}

/** Asks a server that sends just this. */
function given(register: RegisterName, body: unknown, status = 200, headers = {}) {
  scripted = { body, status, headers };
  return ask(register, undefined, { VIES_URL: url, COMPANIES_HOUSE_URL: url, FRENCH_REGISTER_URL: url });
}

/** Also holds every failure to what may go into a history or a log. */
async function noAnswer(asking: Promise<unknown>): Promise<NoAnswer> {
  const error = (await asking.catch((thrown) => thrown)) as NoAnswer;
  expect(error).toBeInstanceOf(NoAnswer);
  expect(error.cause).toBeUndefined();
  expect(error.message).toMatch(/^(VIES|Companies House|The French register) .*\.$/);
  expect(error.message).not.toMatch(/12345|127\.0|sample-key|quillfeather/i);
  return error;
}

beforeEach(() => {
  Object.assign(sample, { calls: [], fault: () => undefined });
  sample.entries.clear();
  for (const number of Object.values(numbers))
    sample.entries.set(number, { name: 'Quillfeather', address: '1 Mill Lane' });
});

afterAll(async () => {
  server.close().closeAllConnections();
  await sample.stop();
});

describe.each(Object.keys(numbers) as RegisterName[])('%s', (register) => {
  const number = numbers[register];

  test('gives the entry of a known number, in one call', async () => {
    const entry = { names: ['Quillfeather'], formerNames: [], address: '1 Mill Lane', reference: null, remark: null };
    expect(await ask(register)).toEqual({ status: 'active', ...entry });
    expect(sample.calls).toEqual([{ register, number, at: expect.any(Number) }]);
  });

  test('does not find an unknown number', async () => {
    sample.entries.clear();
    expect(await ask(register)).toMatchObject({ status: 'not_found', names: [], remark: expect.any(String) });
  });

  test.each(['', '..', 'none', `${number}?a=1`, `${number}#`, `${number}&page=2`, '%2e%2e', '1'.repeat(30)])(
    'is not asked about "%s"',
    async (typed) => {
      expect(await ask(register, typed)).toMatchObject({
        status: 'not_found',
        remark: expect.stringContaining('not asked'),
      });
      expect(sample.calls).toEqual([]);
    },
  );

  test('gives texts that Postgres can store', async () => {
    sample.entries.set(number, { name: ' Quill\0fea\ud800ther\u202e\t Ltd', address: '😀'.repeat(900) });
    expect(await ask(register)).toMatchObject({ names: ['Quillfeather Ltd'], address: '😀'.repeat(500) });
  });

  test.each<[SampleFault, RegExp]>([
    ['down', /unavailable/i],
    ['throttled', /too many calls/],
    ['html', /no JSON/],
    ['oversized', /more than 1 MiB/],
    ['cut-off', /cut off/],
    ['refused', /Check VIES_REQUESTER|Check COMPANIES_HOUSE_KEY|403/],
  ])('gives no result under the fault %s', async (fault, message) => {
    sample.fault = () => fault;
    const error = await noAnswer(ask(register));
    expect(error.message).toMatch(message);
    expect(error.needsOperator).toBe(fault === 'refused' && register !== 'french-register');
  });

  test.each<[unknown, number]>([
    ['<p>Quillfeather</p>', 404],
    [{ message: 'Not Found' }, 404],
    [{ errors: [] }, 404],
    [{ results: [] }, 500],
    [{ results: [{ siren: '123456782' }], valid: 'false', company_number: '00123456' }, 200],
    [{}, 200],
    [null, 200],
    ['', 204],
  ])('gives no result for %j with status %d', async (body, status) => {
    await noAnswer(given(register, body, status));
  });

  test('follows no redirect', async () => {
    const location = `${sample.env.FRENCH_REGISTER_URL}/search?q=123456782`;
    expect((await noAnswer(given(register, '', 307, { location }))).message).toContain('redirect');
    expect(sample.calls).toEqual([]);
  });

  test('ends a call that is cancelled', async () => {
    sample.fault = () => 'silent';
    const caller = new AbortController();
    const failing = noAnswer(ask(register, number, {}, caller.signal));
    await eventually(() => sample.calls.length > 0);
    caller.abort();
    expect((await failing).message).toContain('cancelled');
  });
});

describe('a call', () => {
  const callee = { title: 'VIES', urlSetting: 'VIES_URL' };

  test('has a time limit, which covers the body', async () => {
    scripted = { body: '{', status: 200, headers: {}, stalls: true };
    const { message } = await noAnswer(callRegister(callee, { url, signal: never, timeLimitMs: 200 }));
    expect(message).toBe('VIES did not answer within 0.2 s.');
  });

  test('names the network error of a server that is gone', async () => {
    const gone = await startSampleRegister();
    await gone.stop();
    expect((await noAnswer(ask('vies', undefined, gone.env))).message).toBe(
      'VIES could not be reached (ECONNREFUSED).',
    );
  });

  test('measures a reply after decompression', async () => {
    const zipped = (size: number) =>
      given('french-register', gzipSync('{"results":[]}'.padEnd(size)), 200, { 'content-encoding': 'gzip' });
    expect(await zipped(2 ** 20)).toMatchObject({ status: 'not_found' });
    expect((await noAnswer(zipped(2 ** 20 + 1))).message).toContain('more than 1 MiB');
  });

  test('gives no result for damaged compression', async () => {
    await noAnswer(given('french-register', '{"results":[]}', 200, { 'content-encoding': 'gzip' }));
  });

  test.each([
    ['7', 7_000],
    ['86400', 3_600_000],
    ['Fri, 01 Jan 2100 00:00:00 GMT', 3_600_000],
    ['Sat, 01 Jan 2000 00:00:00 GMT', undefined],
    ['soon', undefined],
  ])('passes on Retry-After: %s', async (header, expected) => {
    expect((await noAnswer(given('french-register', '', 429, { 'retry-after': header }))).retryAfterMs).toBe(expected);
  });
});

describe('VIES', () => {
  const answer = (fields: object) =>
    given('vies', { countryCode: 'DE', vatNumber: '123456788', valid: true, ...fields });

  test('is asked about Greece as EL, and gives a requester a consultation number', async () => {
    sample.entries.set('EL123456783', { name: 'ΦΤΕΡΟ ΑΕ||FTERO', address: 'Mill Lane 1\n10000 Town\n' });
    expect(await ask('vies', 'gr 123 456 783', { VIES_REQUESTER: 'DE123456788' })).toMatchObject({
      names: ['ΦΤΕΡΟ ΑΕ', 'FTERO'],
      address: 'Mill Lane 1, 10000 Town',
      reference: expect.stringMatching(/^SAMPLE/),
    });
  });

  test.each([
    '---',
    '',
    ' ',
    'N/A',
    null,
    'Group registration - This VAT ID corresponds to a Group of Taxpayers',
    'Áfa csoport / VAT Group',
  ])('withholds the name with "%s"', async (name) => {
    expect(await answer({ name, address: '---' })).toMatchObject({ status: 'active', names: [], address: null });
  });

  test.each([
    ['INVALID_REQUESTER_INFO', true],
    ['IP_BLOCKED', true],
    ['VAT_BLOCKED', true],
    ['INVALID_INPUT', false],
    ['GLOBAL_MAX_CONCURRENT_REQ_TIME', false],
    ['Quillfeather', false],
  ])('gives no result with the error %s', async (error, needsOperator) => {
    const failure = await noAnswer(answer({ valid: false, actionSucceed: false, errorWrappers: [{ error }] }));
    expect(failure.needsOperator).toBe(needsOperator);
  });

  test.each([
    { countryCode: 'AT' },
    { vatNumber: '123456789' },
    { actionSucceed: false },
    { userError: 'MS_UNAVAILABLE' },
  ])(
    'gives no result for "not valid" with %j',
    async (fields) => void (await noAnswer(answer({ valid: false, ...fields }))),
  );
});

describe('Companies House', () => {
  const profile = (fields: object) =>
    given('companies-house', { company_number: '00123456', company_name: 'QUILLFEATHER LTD', type: 'ltd', ...fields });

  test.each([
    ['123456', '00123456'],
    ['sc 1234', 'SC001234'],
    ['R123', 'R0000123'],
    ['ip12345r', 'IP12345R'],
  ])('is asked about %s as %s', async (typed, number) => {
    sample.entries.set(number, { name: 'New Ltd', formerNames: ['Old Ltd'] });
    expect(await ask('companies-house', typed)).toMatchObject({ names: ['New Ltd'], formerNames: ['Old Ltd'] });
  });

  test.each<[object, string, unknown]>([
    [{ company_status: 'open' }, 'active', null],
    [{ company_status: 'registered' }, 'active', null],
    [
      { company_status: 'active', company_status_detail: 'active-proposal-to-strike-off' },
      'active',
      expect.stringContaining('strike'),
    ],
    [{ company_status: 'liquidation' }, 'inactive', expect.stringContaining('liquidation')],
    [{ company_status: 'quillfeather' }, 'inactive', expect.not.stringContaining('quillfeather')],
    [{ type: 'charitable-incorporated-organisation' }, 'inactive', expect.stringContaining('no status')],
  ])('takes %j as %s', async (fields, status, remark) => {
    expect(await profile(fields)).toMatchObject({ status, remark });
  });

  test('orders the parts of an address', async () => {
    const registered_office_address = {
      country: 'Wales',
      postal_code: 'AB1 2CD',
      locality: 'Town',
      address_line_1: '1 Mill Lane',
    };
    expect((await profile({ registered_office_address })).address).toBe('1 Mill Lane, Town, AB1 2CD, Wales');
  });

  test('does not find a company by its other form of 404', async () => {
    const message = '404 NOT_FOUND "Resource not found for company profile 00123456"';
    expect(await given('companies-house', { message }, 404)).toMatchObject({ status: 'not_found' });
  });

  test('gives no result about another company', async () => {
    expect((await noAnswer(profile({ company_number: '00123457' }))).message).toContain('another number');
  });

  test.each(['', 'wrong'])('needs the operator with the key "%s"', async (key) => {
    const error = await noAnswer(ask('companies-house', undefined, { COMPANIES_HOUSE_KEY: key }));
    expect([error.needsOperator, sample.calls.length]).toEqual([true, key ? 1 : 0]);
  });

  test('asks to wait until its window ends', async () => {
    const headers = { 'x-ratelimit-reset': Math.floor(Date.now() / 1000) + 200 };
    expect((await noAnswer(given('companies-house', '', 429, headers))).retryAfterMs).toBeGreaterThan(150_000);
  });
});

describe('the French register', () => {
  const business = { siren: '123456782', nom_complet: 'PLUME', etat_administratif: 'A' };
  const search = (fields: object) => given('french-register', { results: [{ ...business, ...fields }] });

  test.each(['123 456 782', '123 456 782 00010', 'fr 11 123456782', 'RCS Lyon B 123 456 782', '123456782 R.C.S. Évry'])(
    'finds %s',
    async (typed) => expect(await ask('french-register', typed)).toMatchObject({ status: 'active' }),
  );

  test('tells a closed establishment from a business that has ceased', async () => {
    sample.entries.set('12345678200028', { name: 'Plume', isActive: false });
    expect(await ask('french-register', '12345678200028')).toMatchObject({
      status: 'inactive',
      remark: expect.stringContaining('establishment'),
    });
    expect(await search({ etat_administratif: 'C' })).toMatchObject({
      status: 'inactive',
      remark: 'The business has ceased.',
    });
  });

  test('takes no other business or establishment for the one that was asked about', async () => {
    expect(await search({ siren: '987654324' })).toMatchObject({
      status: 'not_found',
      names: [],
      remark: expect.stringContaining('opt out'),
    });
    await search({ siege: { siret: '12345678200010' } });
    expect(await ask('french-register', '12345678200028', { FRENCH_REGISTER_URL: url })).toMatchObject({
      status: 'not_found',
    });
  });

  test.each([
    ['PLUME (ENCRE BLEUE) (PEB)', null, ['PLUME', 'ENCRE BLEUE', 'PEB']],
    ['PLUME (FRANCE) (PF)', 'PLUME (FRANCE)', ['PLUME (FRANCE)', 'PF']],
    ['PLUME ([NON-DIFFUSIBLE])', 'PLUME', ['PLUME']],
    ['[NON-DIFFUSIBLE] (ENCRE)', null, []],
  ])('reads the names in %s', async (nom_complet, nom_raison_sociale, names) => {
    const siege = { adresse: '[NON-DIFFUSIBLE] LYON' };
    expect(await search({ nom_complet, nom_raison_sociale, siege })).toMatchObject({
      status: 'active',
      names,
      address: null,
    });
  });
});

test('the sample register says that it is one', async () => {
  expect(await (await fetch(sample.url)).text()).toContain('This is a sample register');
});
