import type { RequestListener } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { NoAnswer } from '../../providers/register.js';
import { addressOf, downloadList, redirectTarget } from '../../providers/sanctions/download.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { closedRegisters } from '../support/closed-registers.js';
import { refusalOf } from './list-files.js';
import { type Publisher, startPublisher, unXml } from './publisher.js';

const list = unXml([{ id: 1, name: 'Orlo Tesk' }]);
const settingsOf = (env: Record<string, string>) => parseConfiguration(env).sanctions;

describe('a download', () => {
  let publisher: Publisher;
  beforeEach(async () => void (publisher = await startPublisher()));
  afterEach(() => publisher.close());

  function download(signal = new AbortController().signal, limits = { totalMs: 60_000, idleMs: 60_000 }) {
    const settings = settingsOf({ ...closedRegisters, SANCTIONS_URL_UN: `${publisher.url}?key=secret` });
    return downloadList('un', settings, signal, limits);
  }

  async function failureOf(downloading: Promise<unknown>): Promise<NoAnswer> {
    const error = await downloading.catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(NoAnswer);
    expect((error as NoAnswer).message).not.toMatch(/127\.0|secret/);
    return error as NoAnswer;
  }

  test('follows a redirect, with GET and a user agent', async () => {
    publisher.serve(({ url }, response) =>
      url === '/moved' ? response.end(gzipSync(list)) : response.writeHead(302, { location: '/moved' }).end(),
    );
    expect((await download()).entries).toMatchObject([{ name: 'Orlo Tesk' }]);
    const request = { method: 'GET', headers: { 'user-agent': expect.stringContaining('vendor-onboarding') } };
    expect(publisher.requests).toMatchObject([request, request]);
  });

  const gzipped = gzipSync(unXml(Array.from({ length: 5_000 }, (_, id) => ({ id, name: `Firm ${id}` }))));

  test.each<[string, RequestListener]>([
    ['HTTP 403', (_, response) => response.writeHead(403).end()],
    ['more than 5 times', (_, response) => response.writeHead(302, { location: '/again' }).end()],
    ['could not be reached', ({ socket }) => socket.destroy()],
    ['cut off', ({ socket }, response) => response.write(list.slice(0, 99), () => socket.end())],
    ['cut off', ({ socket }, response) => response.write(gzipped.subarray(0, -99), () => socket.end())],
    ['cut off', ({ socket }) => socket.end(`HTTP/1.1 200 OK\r\nconnection: close\r\n\r\n${list.slice(0, 99)}`)],
  ])('is no answer with the cause: %s', async (cause, answer) => {
    publisher.serve(answer);
    expect((await failureOf(download())).message).toContain(cause);
  });

  test('passes on how long the publisher asks to wait', async () => {
    publisher.serve((_, response) => response.writeHead(429, { 'retry-after': '30' }).end());
    expect((await failureOf(download())).retryAfterMs).toBe(30_000);
  });

  test.each([
    ['nothing arrived for 0.1 s', { totalMs: 60_000, idleMs: 100 }],
    ['took more than 0.1 s', { totalMs: 100, idleMs: 60_000 }],
  ])('ends when %s', async (cause, limits) => {
    publisher.serve((_, response) => response.write(list.slice(0, 99)));
    expect((await failureOf(download(undefined, limits))).message).toContain(cause);
  });

  test('ends when it is cancelled', async () => {
    const cancel = new AbortController();
    publisher.serve((_, response) => response.write(list.slice(0, 99), () => cancel.abort()));
    expect((await failureOf(download(cancel.signal))).message).toContain('cancelled');
  });

  test.each([
    ['an HTML page', '<html><body>Maintenance</body></html>'],
    ['is empty', ''],
    ['is cut off', list.slice(0, 99)],
  ])('that came whole is refused with the cause: %s', async (cause, body) => {
    publisher.serve(body);
    expect(await refusalOf(download())).toContain(cause);
  });
});

test('no redirect leads from https to http', () => {
  const from = new URL('https://lists.example/a');
  expect(redirectTarget(from, 'http://lists.example/b')).toBeUndefined();
  expect(redirectTarget(from, 'https://files.example/b')?.href).toBe('https://files.example/b');
});

test("the EU's token goes to its own address only", () => {
  expect(addressOf('eu', settingsOf({})).search).toBe('?token=dG9rZW4tMjAxNw');
  expect(addressOf('eu', settingsOf({ SANCTIONS_URL_EU: 'https://mirror.example/eu.xml' })).search).toBe('');
});

test('the settings name official lists and whole addresses', () => {
  expect(settingsOf({}).download).toEqual([]);
  expect(settingsOf({ SANCTIONS_DOWNLOAD: 'EU, ofac-non-sdn,eu' }).download).toEqual(['eu', 'ofac-non-sdn']);
  expect(() => settingsOf({ SANCTIONS_DOWNLOAD: 'eu,usa' })).toThrow('SANCTIONS_DOWNLOAD: expected some of ofac,');
  expect(() => settingsOf({ SANCTIONS_URL_OFAC_NON_SDN: 'list.xml' })).toThrow('SANCTIONS_URL_OFAC_NON_SDN: expected');
});
