import type { Problem } from '../policy/requirement.js';
import type { Wording } from './wording.js';

type Link = { label: string; url: string };
export type Block =
  string | { quote: string } | { button: string; url: string } | { links: Link[] } | { problems: Problem[] };

export interface MailContext extends Wording {
  /** The web app's address. */
  app: string;
  /** The address that readers may write to. */
  contact: string;
  marketplace: string | null;
}

/** The ways in which a queued mail can lose its point. `db/mail/outdated.ts` has the SQL of each. */
export type CancelCause =
  | 'applicantAnswered'
  | 'vendorAnswered'
  | 'noLongerOwner'
  | 'noLongerManager'
  | 'linkExpired'
  | 'sellerLinkClosed'
  | 'staffInvitationClosed'
  | 'invitationClosed'
  | 'noLongerStaff';

/** All that differs between one kind of mail and another. `Content` is stored with the mail, so it may only grow. */
export interface MailKind<Content = never> {
  /** Staff get English. `seller` is an applicant or a vendor's team. `person` is anyone, about their account or an invitation. */
  audience: 'applicant' | 'owners' | 'seller' | 'staff' | 'person';
  /**
   * The state of an application or vendor that the mail tells. An unsent mail is cancelled by a later one on its topic.
   * With null, it reports one thing that happened, and replaces no other mail.
   */
  topic: 'status' | 'requirements' | 'closing' | null;
  /** For the few that replace more or less than the earlier mail on their topic. */
  replaces?: 'everything' | 'nothing';
  cancelledIf?: CancelCause[];
  /** A block that is `false` is left out. */
  template: (content: Content, context: MailContext) => [subject: string, ...blocks: (Block | false)[]];
}

export function mailKind<Content = object>(kind: MailKind<Content>): MailKind<Content> {
  return kind;
}
