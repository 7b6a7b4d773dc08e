import type { MailKind } from '../kind.js';
import { accountMails } from './accounts.js';
import { appealMails } from './appeals.js';
import { applicationMails } from './applications.js';
import { checkMails } from './checks.js';
import { messageMails } from './messages.js';
import { staffMails } from './staff.js';
import { vendorMails } from './vendors.js';

/** Each name is stored as its mail's `kind`, so it never changes. */
export const mailKinds = {
  ...applicationMails,
  ...vendorMails,
  ...checkMails,
  ...messageMails,
  ...appealMails,
  ...accountMails,
  ...staffMails,
};

export type ContentOf<Kinds> = {
  [Name in keyof Kinds]: Kinds[Name] extends MailKind<infer Content> ? { kind: Name } & Content : never;
}[keyof Kinds];

export function kindsWhere(holds: (kind: MailKind) => boolean | undefined): string[] {
  return Object.entries(mailKinds).flatMap(([name, kind]) => (holds(kind) ? name : []));
}
