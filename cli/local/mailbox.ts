import { randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';

export interface Message {
  id: string;
  messageId: string | null;
  receivedAt: string;
  from: string;
  to: string[];
  subject: string;
  text: string;
  html: string | null;
}

export interface Mailbox {
  add(source: Buffer): Promise<void>;
  /** Newest first. */
  list(query: { to?: string; offset: number; limit: number }): Promise<Message[]>;
  read(id: string): Promise<Message | null>;
  source(id: string): Promise<Buffer | null>;
}

const idPattern = /^\d{13}-[\da-f]{8}$/;

/** One `.eml` file a message, named by its time of arrival. */
export async function openMailbox(folder: string): Promise<Mailbox> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const recipients = new Map<string, string[]>();

  async function source(id: string): Promise<Buffer | null> {
    return idPattern.test(id) ? readFile(join(folder, `${id}.eml`)).catch(() => null) : null;
  }

  async function read(id: string): Promise<Message | null> {
    const bytes = await source(id);
    if (!bytes) return null;
    const mail = await simpleParser(bytes, { skipTextToHtml: true });
    const to = [mail.to ?? []].flat().flatMap(({ value }) => value.flatMap(({ address }) => address ?? []));
    recipients.set(id, to);
    return {
      id,
      messageId: mail.messageId ?? null,
      receivedAt: new Date(parseInt(id)).toISOString(),
      from: mail.from?.text ?? '',
      to,
      subject: mail.subject ?? '',
      text: mail.text ?? '',
      html: mail.html || null,
    };
  }

  async function isFor(id: string, to: string): Promise<boolean> {
    const addresses = recipients.get(id) ?? (await read(id))?.to ?? [];
    return addresses.some((address) => address.toLowerCase() === to.toLowerCase());
  }

  return {
    source,
    read,
    async add(bytes) {
      const file = join(folder, `${Date.now()}-${randomBytes(4).toString('hex')}.eml`);
      await writeFile(`${file}.new`, bytes, { mode: 0o600 });
      await rename(`${file}.new`, file);
    },
    async list({ to, offset, limit }) {
      const stored = (await readdir(folder))
        .map((name) => name.replace(/\.eml$/, ''))
        .filter((id) => idPattern.test(id));
      const ids: string[] = [];
      for (const id of stored.sort().reverse()) {
        if (ids.length === offset + limit) break;
        if (!to || (await isFor(id, to))) ids.push(id);
      }
      return (await Promise.all(ids.slice(offset).map(read))).filter((message) => message !== null);
    },
  };
}
