import { expect, test } from '@jest/globals';
import { business, useApp } from '../support/app.js';

const app = useApp();

async function submit(body: unknown, headers = {}) {
  const user = await app.user();
  const answer = await user.post('/vendor/applications', body, headers);
  return { ...answer, user, stored: (await user.get('/vendor/applications/my')).data };
}

test('a submission is a pending application of the signed-in user, whatever else its body says', async () => {
  const fields = business();
  const answer = await submit({ ...fields, userId: app.admin.id, status: 'approved' });

  expect(answer).toMatchObject({ statusCode: 201, message: 'Success', stored: [answer.data] });
  expect(answer.data).toEqual({
    ...fields,
    ...{ id: expect.any(String), userId: answer.user.id, status: 'pending', revision: 1, awaiting: 'reviewer' },
    ...{ rejectionReason: null, reviewedBy: null, reviewedAt: null, changeRequest: null },
    ...{ policyVersion: 0, answers: {}, requirements: [] },
    ...{ createdAt: expect.any(String), updatedAt: answer.data.createdAt },
  });
});

test('a second pending application is a conflict, but a taken slug is not checked yet', async () => {
  const { slug } = await app.vendor();
  const { user, statusCode } = await submit(business({ slug }));
  expect(statusCode).toBe(201);
  expect(await user.post('/vendor/applications', business())).toMatchObject({ statusCode: 409, errorCode: 'CONFLICT' });
});

test.each([[{}], [undefined]])('every bad field is named at once, and nothing is stored: %j', async (body) => {
  const { errorCode, errors, stored } = await submit(body);
  expect(errorCode).toBe('VALIDATION_ERROR');
  expect(errors?.map(({ path }) => path.join())).toEqual(Object.keys(business()));
  expect(stored).toEqual([]);
});

test.each([
  ['businessName', ' \t ', 'Required'],
  ['businessName', null, 'Required'],
  ['businessName', 12, 'string'],
  ['businessName', '😀'.repeat(256), '255'],
  ['businessName', 'Two\nlines', 'one line'],
  ['businessName', 'Two\u2028lines', 'one line'],
  ['businessName', 'a\0b', 'NUL'],
  ['businessDescription', 'a\ud800b', 'surrogate'],
  ['businessDescription', 'x'.repeat(2001), '2000'],
  ['businessPhone', '1'.repeat(51), '50'],
  ['slug', 'Acme Bakery', '"acme-bakery"'],
  ['slug', '---', 'letter or digit'],
  ['slug', 'a'.repeat(256), '255'],
  ['businessEmail', 'no-at-sign', 'email address'],
  ['businessEmail', 'a..b@example.com', 'email address'],
  ['businessEmail', 'a@example.com, b@example.com', 'email address'],
  ['businessEmail', 'a@example.com/path', 'email address'],
])('a bad %s is refused with its cause (%#)', async (field, value, cause) => {
  expect(await submit(business({ [field]: value }))).toMatchObject({
    statusCode: 400,
    errorCode: 'VALIDATION_ERROR',
    errors: [{ path: [field], message: expect.stringContaining(cause) }],
    stored: [],
  });
});

test.each([
  ['businessName', '  Cafe\u0301 ', 'Café'],
  ['businessName', 'e\u0301'.repeat(255), 'é'.repeat(255)],
  ['businessName', '👩‍🍳 مخبز 東京 हिन्दी'],
  ['businessName', '😀'.repeat(255)],
  ['businessDescription', 'One\r\nTwo\n\nThree'],
  ['businessPhone', '+91 (22) 555-0100 ext. 4'],
  ['slug', '-7-'],
  ['businessEmail', 'first=last@example.com'],
  ['businessEmail', '"with space"@example.com'],
  ['businessEmail', 'info@bücher.example'],
  ['businessEmail', 'info@xn--e1afmkfd.xn--p1ai'],
] as string[][])('a %s is kept as typed, apart from trimming and NFC (%#)', async (...[field, value, kept = value]) => {
  expect((await submit(business({ [field]: value }))).stored).toMatchObject([{ [field]: kept }]);
});

test('a byte order mark is fine, and unreadable JSON or another content type is a BAD_REQUEST', async () => {
  const json = JSON.stringify(business(), null, 2);
  expect((await submit(`\uFEFF${json.replaceAll('\n', '\r\n')}`)).statusCode).toBe(201);
  expect(await submit(json.slice(0, -1))).toMatchObject({ errorCode: 'BAD_REQUEST', stored: [] });
  expect(await submit(json, { 'Content-Type': 'text/plain' })).toMatchObject({
    errorCode: 'BAD_REQUEST',
    message: expect.stringContaining('application/json'),
  });
  expect(await submit('[]')).toMatchObject({ errorCode: 'VALIDATION_ERROR', message: 'Must be a JSON object.' });
  expect(await submit(business({ businessDescription: 'x'.repeat(1_100_000) }))).toMatchObject({
    errorCode: 'HTTP_413',
  });
});

test('a slug check gives free suggestions for a taken slug, and explains a malformed one', async () => {
  const { owner } = await app.vendor({ slug: 'corner' });
  await Promise.all([app.vendor({ slug: 'corner-shop' }), app.apply({ slug: 'corner-store' })]);

  expect((await owner.get('/vendor/slugs/unused')).data).toEqual({ available: true, suggestions: [] });
  expect((await owner.get('/vendor/slugs/corner')).data).toEqual({
    available: false,
    suggestions: ['corner-co', 'corner-2', 'corner-3'],
  });
  expect((await owner.get('/vendor/slugs/Acme%20Bakery')).message).toContain('"acme-bakery"');
});

test.each(['\u200b', ' \u2060\u00ad ', '\u3164', '\u2800', '\ufff9\ufffc', '\u200d\ufe0f'])(
  'text of only %j is missing',
  async (blank) => {
    const fields = { businessName: blank, businessPhone: blank, businessDescription: `${blank}\n${blank}` };
    const { errors } = await (await app.user()).post('/vendor/applications', business(fields));
    expect(errors).toEqual(
      Object.keys(fields).map((field) => ({
        path: [field],
        code: 'too_small',
        message: 'Required.',
        messageParts: [{ key: 'server.required' }],
      })),
    );
  },
);

test.each([
  ['he\u200bllo@example.com', 'U+200B'],
  ['hello@exam\u00adple.com', 'U+00AD'],
  ['\u202ahello@example.com\u202c', 'U+202A'],
  ['he\u200dllo@example.com', 'U+200D'],
])('the address %j is refused for its %s', async (businessEmail, character) => {
  const { errors } = await (await app.user()).post('/vendor/applications', business({ businessEmail }));
  expect(errors).toMatchObject([{ path: ['businessEmail'], message: expect.stringContaining(character) }]);
});

test.each(['می\u200cخواهم', 'क्\u200dष', '👩🏽\u200d🍳', '❤\ufe0f'])(
  'the joiner in %s passes, in a name and an address',
  async (word) => {
    const fields = { businessName: word, businessEmail: `${word}@example.com` };
    expect(await app.apply(fields)).toMatchObject(fields);
  },
);
