import { mebibyte } from '../../domain/files/file.js';
import * as format from './formats.js';
import type { Format, SettingReader } from './reader.js';

const addressingStyles = ['auto', 'path', 'virtual'] as const;

/** Whether the bucket goes in the path or in the host name. The words are those of Amazon's own tools. */
export type AddressingStyle = (typeof addressingStyles)[number];

export interface S3Access {
  /** Null for Amazon S3 itself. */
  endpoint: string | null;
  region: string;
  addressing: AddressingStyle;
  credentials: { accessKeyId: string; secretAccessKey: string; sessionToken?: string } | null;
}

export interface FileSettings {
  /** Where new files go: `s3://bucket/prefix`, or null for Postgres. */
  location: string | null;
  s3: S3Access;
  quotaBytes: number;
  clamavAddress: string | null;
}

const location: Format<string> = {
  expected: 's3://bucket or s3://bucket/prefix, with only letters, digits and . _ - = in the prefix',
  parse(text) {
    const trimmed = text.replace(/\/+$/, '');
    return /^s3:\/\/[a-z\d][a-z\d.-]{1,61}[a-z\d](\/(?!\.\.?(\/|$))[\w.=-]+)*$/.test(trimmed) ? trimmed : undefined;
  },
};

const quota: Format<number> = {
  expected: 'a size from 1MiB to 20GiB with its unit (MiB or GiB)',
  parse(text) {
    const [, amount, unit] = /^(\d+(?:\.\d+)?)\s?(MiB|GiB)$/i.exec(text) ?? [];
    const mebibytes = Number(amount) * (unit?.toLowerCase() === 'gib' ? 1_024 : 1);
    return mebibytes >= 1 && mebibytes <= 20 * 1_024 ? Math.round(mebibytes * mebibyte) : undefined;
  },
};

const addressingStyle: Format<AddressingStyle> = {
  expected: `one of ${addressingStyles.join(', ')}`,
  parse: (text) => addressingStyles.find((style) => style === text.toLowerCase()),
};

/** An IP address has no subdomains, so the bucket cannot go in its host name. */
const hasIpAddress = (url: string): boolean => /^(\[.*|[\d.]+)$/.test(new URL(url).hostname);

const region = format.matching(/^[\w-]+$/, 'a region, such as eu-central-1');
const credential: Format<string> = { ...format.matching(/^[!-~]+$/, 'ASCII text without spaces'), secret: true };

/** Without FILES_URL the AWS variables serve only old files and may be another program's, so a bad one is no error. */
function readS3Access(reader: SettingReader, isNeeded: boolean): S3Access {
  const read = (name: string, as: Format<string>): string | undefined =>
    reader.read(name, isNeeded ? as : { ...as, multiline: true, parse: (text) => as.parse(text) ?? '' }) || undefined;
  const [accessKeyId, secretAccessKey] = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY'].map((name) => {
    if (isNeeded && !reader.isSet(name)) reader.report(name, 'not set, though FILES_URL is.');
    return read(name, credential);
  });
  const sessionToken = read('AWS_SESSION_TOKEN', credential);
  const endpoint = read('AWS_ENDPOINT_URL_S3', format.baseUrl) ?? read('AWS_ENDPOINT_URL', format.baseUrl) ?? null;
  const addressing = reader.read('S3_ADDRESSING_STYLE', addressingStyle) ?? 'auto';
  if (addressing === 'virtual' && endpoint && hasIpAddress(endpoint)) {
    reader.report(
      'S3_ADDRESSING_STYLE',
      'virtual puts the bucket in the host name, but the endpoint is an IP address.',
    );
  }
  return {
    endpoint,
    addressing,
    region: read('AWS_REGION', region) ?? read('AWS_DEFAULT_REGION', region) ?? 'us-east-1',
    credentials: accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : null,
  };
}

export function readFileSettings(reader: SettingReader): FileSettings {
  return {
    location: reader.read('FILES_URL', location) ?? null,
    s3: readS3Access(reader, reader.isSet('FILES_URL')),
    quotaBytes: reader.read('FILES_QUOTA', quota) ?? 500 * mebibyte,
    clamavAddress: reader.read('CLAMAV_ADDRESS', format.hostAndPort('clamav.internal', 3310)) ?? null,
  };
}
