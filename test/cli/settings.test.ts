import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parseEnvFile } from '../../runtime/settings/env-file.js';
import { parseConfiguration, requiredInProduction, toSettings } from '../../runtime/settings/settings.js';
import { variablesRead } from '../support/variables-read.js';

const problemsOf = (read: () => unknown): string[] => {
  try {
    read();
    return [];
  } catch (error: any) {
    return error.problems;
  }
};

describe('settings', () => {
  test('have the documented defaults', () => {
    expect(toSettings(parseConfiguration({}))).toMatchObject({
      publicUrl: 'http://127.0.0.1:3000',
      temporal: { namespace: 'default', taskQueue: 'vendor-onboarding', tls: false },
      decisionWait: 10_000,
      reviewReminderAfter: 2 * 86_400_000,
      reviewEscalateAfter: 5 * 86_400_000,
      trustProxy: false,
      rateLimit: true,
      metricsPort: null,
      webhookAllowPrivate: false,
    });
  });

  test('every bad or missing one is named at once, and no password is repeated', () => {
    const env = {
      PORT: '70000',
      PUBLIC_URL: 'https://example.com/vendors',
      DATABASE_URL: 'mysql://root:hunter2@db/shop',
      DECISION_WAIT: '10',
      TRUST_PROXY: 'true',
    };
    const problems = problemsOf(() => parseConfiguration(env, requiredInProduction));

    expect(problems.map((problem) => problem.split(':')[0]).sort()).toEqual(
      [...Object.keys(env), 'SMTP_URL', 'MAIL_FROM', 'BETTER_AUTH_SECRET'].sort(),
    );
    for (const problem of problems) expect(problem).toContain('expected');
    expect(problems.join()).not.toContain('hunter2');
  });

  test('an API key for Temporal turns TLS on, and half a client certificate is refused', () => {
    const cloud = { TEMPORAL_ADDRESS: 'temporal.example.com:7233', TEMPORAL_API_KEY: 'key' };
    expect(parseConfiguration(cloud).temporal).toMatchObject({ apiKey: 'key', tls: {} });
    expect(parseConfiguration({ ...cloud, TEMPORAL_TLS: 'off' }).temporal.tls).toBe(false);
    expect(
      problemsOf(() => parseConfiguration({ ...cloud, TEMPORAL_TLS_CLIENT_CERT_DATA: '-----BEGIN CERTIFICATE-----' })),
    ).toEqual([expect.stringMatching(/^TEMPORAL_TLS_CLIENT_KEY_PATH: not set/)]);
  });

  test('every line of .env.example is valid', () => {
    const example = readFileSync(new URL('../../.env.example', import.meta.url), 'utf8');
    const env = parseEnvFile(Buffer.from(example.replace(/^# (?=\w+=)/gm, '')));
    expect(parseConfiguration(env)).toMatchObject({ mailFrom: 'Example Market <vendors@example.com>' });
  });
});

describe('docs/settings.md', () => {
  const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  const page = read('docs/settings.md');

  test('lists every npm script', () => {
    const scripts = Object.keys(JSON.parse(read('package.json')).scripts);
    expect(scripts.filter((name) => !new RegExp(`\`npm (run )?${name}[\` ]`).test(page))).toEqual([]);
  });

  test('lists every variable that is read', () => {
    const names = variablesRead().map((name) => name.replace(/_DATA$/, '_PATH'));
    expect(names).toContain('PORT');
    expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});

describe('.env', () => {
  const text = '\uFEFFPORT=3100\r\n# A comment\r\nMAIL_FROM="Café <cafe@example.com>"\r\n';

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16 LE', Buffer.from(text, 'utf16le')],
    ['UTF-16 BE', Buffer.from(text, 'utf16le').swap16()],
  ])('is read as Windows saves it in %s', (_encoding, bytes) => {
    expect(parseEnvFile(bytes)).toEqual({ PORT: '3100', MAIL_FROM: 'Café <cafe@example.com>' });
  });

  test.each([
    ['line 3: the text is not UTF-8', Buffer.from(text.slice(1), 'latin1')],
    ['NUL bytes', Buffer.from(text.slice(1), 'utf16le')],
    ['line 1: expected NAME=value', Buffer.from('PORT 3100')],
    ['a # would start a comment inside ADMIN_PASSWORD', Buffer.from('ADMIN_PASSWORD=long#enough')],
    ['typographic quotes', Buffer.from('MAIL_FROM=“a@example.com”')],
    ['the quote is never closed', Buffer.from('MAIL_FROM="a@example.com\nPORT=1')],
  ])('is refused and not misread: %s', (cause, bytes) => {
    expect(problemsOf(() => parseEnvFile(bytes))).toEqual([expect.stringContaining(cause)]);
  });
});
