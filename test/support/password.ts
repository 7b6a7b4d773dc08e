import { hashPassword } from 'better-auth/crypto';

export const password = 'a long test password';

let hashed: Promise<string> | undefined;

/** Hashing is slow on purpose, so a process does it once. */
export const passwordHash = () => (hashed ??= hashPassword(password));
