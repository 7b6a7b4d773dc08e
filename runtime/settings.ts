export interface TemporalTls {
  serverNameOverride?: string;
  serverRootCACertificate?: Uint8Array;
  clientCertPair?: { crt: Uint8Array; key: Uint8Array };
}

/** Durations are in milliseconds. */
export interface Settings {
  host: string;
  port: number;
  /** Without a trailing slash. */
  publicUrl: string;
  databaseUrl: string;
  smtpUrl: string;
  mailFrom: string;
  authSecret: string;
  temporal: {
    address: string;
    namespace: string;
    taskQueue: string;
    uiUrl: string | null;
    tls?: TemporalTls | false;
    apiKey?: string;
  };
  decisionWait: number;
  reviewReminderAfter: number;
  reviewEscalateAfter: number;
  trustedOrigins: string[];
  /** Express's `trust proxy` value. */
  trustProxy: false | number | string[];
  rateLimit: boolean;
  logLevel: string;
  metricsPort: number | null;
  webhookAllowPrivate: boolean;
}
