import { createCipheriv, createDecipheriv, createHash, createHmac, hkdfSync, randomBytes } from 'node:crypto';

export interface SecretBox {
  seal(plain: string): string;
  open(sealed: string): string;
  /** A hash that nobody can compute without the secret. */
  digest(plain: string): string;
}

/** AES-256-GCM under a key derived from the auth secret. The stored form is `v1.<nonce>.<tag>.<ciphertext>`. */
export function createSecretBox(authSecret: string): SecretBox {
  const key = Buffer.from(hkdfSync('sha256', authSecret, '', 'vendor-onboarding secret box', 32));
  const digestKey = Buffer.from(hkdfSync('sha256', authSecret, '', 'vendor-onboarding digest', 32));
  return {
    digest: (plain) => createHmac('sha256', digestKey).update(plain).digest('hex'),
    seal(plain) {
      const nonce = randomBytes(12);
      const cipher = createCipheriv('aes-256-gcm', key, nonce);
      const ciphertext = Buffer.concat([cipher.update(plain, 'utf8'), cipher.final()]);
      return ['v1', ...[nonce, cipher.getAuthTag(), ciphertext].map((part) => part.toString('base64url'))].join('.');
    },
    open(sealed) {
      const parts = sealed.split('.');
      const part = (index: number): Buffer => Buffer.from(parts[index] ?? '', 'base64url');
      const decipher = createDecipheriv('aes-256-gcm', key, part(1), { authTagLength: 16 }).setAuthTag(part(2));
      return Buffer.concat([decipher.update(part(3)), decipher.final()]).toString('utf8');
    },
  };
}

export function sha256(value: string): string {
  return createHash('sha256').update(value).digest('hex');
}
