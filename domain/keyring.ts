import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';

// A stored format: `k1.<key id>.<data key, encrypted by that key>`, and for a sealed text `.<the text, encrypted>`.

const nonceBytes = 12;
const tagBytes = 16;

/** AES-256-GCM, as nonce, ciphertext and tag. `context` is not stored, and must be the same to decrypt. */
export function encrypt(key: Buffer, plain: Buffer, context: string): Buffer {
  const nonce = randomBytes(nonceBytes);
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(context));
  return Buffer.concat([nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export function decrypt(key: Buffer, encrypted: Buffer, context: string): Buffer {
  const decipher = createDecipheriv('aes-256-gcm', key, encrypted.subarray(0, nonceBytes), { authTagLength: tagBytes })
    .setAAD(Buffer.from(context))
    .setAuthTag(encrypted.subarray(-tagBytes));
  const plain = decipher.update(encrypted.subarray(nonceBytes, -tagBytes));
  decipher.final();
  return plain;
}

/** Which of the keys a wrapped key or a sealed text needs. */
function keyIdOf(stored: string): string {
  return stored.split('.', 2)[1] ?? '';
}

export class MissingKey extends Error {
  override readonly name = 'MissingKey';
}

/** `ENCRYPTION_KEYS`. Each file and text has a data key of its own, so moving to a new key rewrites only that. */
export interface Keyring {
  isEmpty: boolean;
  ids: string[];
  /** The key that encrypts. */
  currentId: string | undefined;
  newDataKey(): { key: Buffer; wrapped: string };
  unwrap(wrapped: string): Buffer;
  /** `context` names the text's place, so that a copy in another place does not open. */
  seal(plain: string, context: string): string;
  open(sealed: string, context: string): string;
  /** A wrapped key or a sealed text, under the current key. */
  rewrap(stored: string): string;
}

export function createKeyring(hexKeys: readonly string[]): Keyring {
  const keys = new Map(
    hexKeys.map((hex) => {
      const key = Buffer.from(hex, 'hex');
      return [createHash('sha256').update('vendor-onboarding key id').update(key).digest('hex').slice(0, 12), key];
    }),
  );
  const [currentId] = keys.keys();
  const part = (stored: string, index: number): Buffer => Buffer.from(stored.split('.')[index] ?? '', 'base64url');

  function keyWith(id: string | undefined): Buffer {
    const key = keys.get(id ?? '');
    if (key) return key;
    throw new MissingKey(id ? `ENCRYPTION_KEYS lacks the key with the id ${id}.` : 'ENCRYPTION_KEYS is not set.');
  }

  const wrap = (key: Buffer): string =>
    `k1.${currentId}.${encrypt(keyWith(currentId), key, 'k1').toString('base64url')}`;
  const unwrap = (stored: string): Buffer => decrypt(keyWith(keyIdOf(stored)), part(stored, 2), 'k1');

  function newDataKey(): { key: Buffer; wrapped: string } {
    const key = randomBytes(32);
    return { key, wrapped: wrap(key) };
  }

  return {
    isEmpty: keys.size === 0,
    ids: [...keys.keys()],
    currentId,
    newDataKey,
    unwrap,
    seal(plain, context) {
      const { key, wrapped } = newDataKey();
      return `${wrapped}.${encrypt(key, Buffer.from(plain), context).toString('base64url')}`;
    },
    open: (sealed, context) => decrypt(unwrap(sealed), part(sealed, 3), context).toString(),
    rewrap: (stored) => [wrap(unwrap(stored)), ...stored.split('.').slice(3)].join('.'),
  };
}
