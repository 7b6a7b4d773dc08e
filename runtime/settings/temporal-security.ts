import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { anyText, host, onOrOff } from './formats.js';
import type { Format, SettingReader } from './reader.js';

export interface TemporalTls {
  serverNameOverride?: string;
  serverRootCACertificate?: Uint8Array;
  clientCertPair?: { crt: Uint8Array; key: Uint8Array };
}

export interface TemporalSecurity {
  tls?: TemporalTls | false;
  apiKey?: string;
}

const pemText: Format<Buffer> = {
  expected: 'PEM text, from -----BEGIN on',
  secret: true,
  multiline: true,
  parse: (text) => (text.includes('-----BEGIN ') ? Buffer.from(`${text}\n`) : undefined),
};

const pemFile: Format<Buffer> = {
  expected: 'the path of a readable PEM file',
  secret: true,
  parse(path) {
    try {
      return pemText.parse(readFileSync(path, 'utf8').trim());
    } catch {
      return undefined;
    }
  },
};

/** The variables of Temporal's CLI and SDKs. TLS is on as soon as any of them is set, unless TEMPORAL_TLS says no. */
export function readTemporalSecurity({ read, isSet, report }: SettingReader): TemporalSecurity {
  const given = (stem: string): boolean => isSet(`${stem}_PATH`) || isSet(`${stem}_DATA`);
  function pem(stem: string): Buffer | undefined {
    if (isSet(`${stem}_PATH`) && isSet(`${stem}_DATA`)) report(`${stem}_PATH`, `set either this or ${stem}_DATA.`);
    return read(`${stem}_PATH`, pemFile) ?? read(`${stem}_DATA`, pemText);
  }

  const enabled = read('TEMPORAL_TLS', onOrOff);
  const apiKey = read('TEMPORAL_API_KEY', { ...anyText, secret: true });
  const serverNameOverride = read('TEMPORAL_TLS_SERVER_NAME', host);
  const serverRootCACertificate = pem('TEMPORAL_TLS_SERVER_CA_CERT');
  const [certificate, privateKey] = ['TEMPORAL_TLS_CLIENT_CERT', 'TEMPORAL_TLS_CLIENT_KEY'];
  const [crt, key] = [pem(certificate), pem(privateKey)];

  if (given(certificate) !== given(privateKey)) {
    report(
      `${given(certificate) ? privateKey : certificate}_PATH`,
      'not set; mTLS needs both a certificate and its key.',
    );
  }
  try {
    if (crt && key) createSecureContext({ cert: crt, key });
  } catch {
    report(
      `${privateKey}_${isSet(`${privateKey}_PATH`) ? 'PATH' : 'DATA'}`,
      "expected the client certificate's unencrypted key.",
    );
  }
  if (read('TEMPORAL_TLS_DISABLE_HOST_VERIFICATION', onOrOff)) {
    report(
      'TEMPORAL_TLS_DISABLE_HOST_VERIFICATION',
      "not supported. Set TEMPORAL_TLS_SERVER_NAME to the certificate's name.",
    );
  }

  const clientCertPair = crt && key ? { crt, key } : undefined;
  const on = enabled ?? Boolean(apiKey ?? serverNameOverride ?? serverRootCACertificate ?? clientCertPair);
  return { apiKey, tls: on && { serverNameOverride, serverRootCACertificate, clientCertPair } };
}
