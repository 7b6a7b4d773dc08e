import { expect, test } from '@jest/globals';
import { objectUrl } from '../../files/s3.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';

const credentials = { AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'secret' };

test.each([
  ['ENCRYPTION_KEYS', `${'a'.repeat(64)},${'b'.repeat(63)}`],
  ['ENCRYPTION_KEYS', ','],
  ['FILES_URL', 'https://bucket.example.com'],
  ['FILES_URL', 's3://bucket/../other'],
  ['FILES_QUOTA', '500'],
  ['S3_ADDRESSING_STYLE', 'host'],
  ['CLAMAV_ADDRESS', 'tcp://clamav:3310'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => parseConfiguration({ ...credentials, [name]: value })).toThrow(`${name}: expected`);
});

test('a bad key is not repeated', () => {
  expect(() => parseConfiguration({ ENCRYPTION_KEYS: 'c'.repeat(63) })).toThrow(/^(?![^]*ccc)/);
});

test("AWS's variables are checked only with FILES_URL", () => {
  const env = { AWS_ENDPOINT_URL: 'nonsense' };
  expect(parseConfiguration(env).files.location).toBeNull();
  expect(() => parseConfiguration({ ...env, FILES_URL: 's3://bucket' })).toThrow(
    /AWS_ACCESS_KEY_ID: not set[^]*AWS_ENDPOINT_URL: expected/,
  );
});

test.each([
  [{ FILES_URL: 's3://shop/a/b/', AWS_REGION: 'eu-west-1' }, 'https://shop.s3.eu-west-1.amazonaws.com/a/b/key'],
  [{ FILES_URL: 's3://shop.example' }, 'https://s3.us-east-1.amazonaws.com/shop.example/key'],
  [{ FILES_URL: 's3://shop', AWS_ENDPOINT_URL_S3: 'http://store.example:9000/' }, 'http://store.example:9000/shop/key'],
  [{ FILES_URL: 's3://shop', AWS_REGION: 'eusc-de-east-1' }, 'https://shop.s3.eusc-de-east-1.amazonaws.eu/key'],
  [{ FILES_URL: 's3://shop', AWS_REGION: 'cn-north-1' }, 'https://shop.s3.cn-north-1.amazonaws.com.cn/key'],
  [{ FILES_URL: 's3://shop', S3_ADDRESSING_STYLE: 'path' }, 'https://s3.us-east-1.amazonaws.com/shop/key'],
  [
    { FILES_URL: 's3://shop/a', AWS_ENDPOINT_URL: 'https://store.example:9000', S3_ADDRESSING_STYLE: 'Virtual' },
    'https://shop.store.example:9000/a/key',
  ],
])('%j puts an object at %s', (env, url) => {
  const { location, s3 } = parseConfiguration({ ...credentials, ...env }).files;
  expect(objectUrl(location!, 'key', s3)).toBe(url);
});

test.each(['http://127.0.0.1:9000', 'http://[::1]'])('a bucket cannot go in the host name of %s', (endpoint) => {
  const env = { ...credentials, FILES_URL: 's3://shop', AWS_ENDPOINT_URL: endpoint, S3_ADDRESSING_STYLE: 'virtual' };
  expect(() => parseConfiguration(env)).toThrow(/S3_ADDRESSING_STYLE: .* IP address/);
});
