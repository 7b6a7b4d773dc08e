import {
  AlarmClock,
  Ban,
  Bell,
  Check,
  CircleSlash,
  CornerUpLeft,
  DoorClosed,
  Eye,
  FileText,
  Gauge,
  Link,
  ListChecks,
  Lock,
  type LucideIcon,
  Mail,
  MessageSquare,
  Pause,
  Pencil,
  Play,
  RotateCw,
  Scale,
  ScanSearch,
  ShieldCheck,
  ShieldQuestion,
  ShieldX,
  TriangleAlert,
  Undo2,
  UserCheck,
  UserMinus,
  UserPlus,
  X,
} from 'lucide-react';
import type { TimelineEntry } from '../../../client/index.js';
import type { Tone } from '../../components/notice.js';
import { isScreening } from '../checks/check-state.js';

interface EntryDisplay {
  icon: LucideIcon;
  tone?: Tone;
  /** A function puts the entry's text into the sentence. Otherwise the text is quoted beneath it. */
  says: string | ((text: string) => string);
  /** True if the sentence does not start with the actor's name. */
  impersonal?: boolean;
}

/** These read alike for an application and for a vendor. */
const shared = {
  checkRequested: { icon: ShieldQuestion, impersonal: true, says: 'Another system was asked to check' },
  checkAnswered: { icon: ShieldCheck, says: 'answered the check' },
  checkTimedOut: { icon: AlarmClock, tone: 'warn', impersonal: true, says: 'Time ran out for the check' },
  checkAskedAgain: { icon: RotateCw, says: 'asked again for the check' },
  checkLinkSent: { icon: Link, says: 'sent the seller a link for the check' },
  hitDismissed: { icon: ShieldCheck, tone: 'good', says: 'dismissed the sanctions hit' },
  hitConfirmed: { icon: ShieldX, tone: 'bad', says: 'confirmed the sanctions hit' },
  hitRevealed: { icon: Eye, says: 'revealed the party of the sanctions hit' },
  findingRevealed: { icon: Eye, says: 'revealed the finding of the check' },
} satisfies Record<string, EntryDisplay>;

const displays: Record<TimelineEntry['type'], EntryDisplay> = {
  'vendor.application.submitted': { icon: FileText, says: 'applied' },
  'vendor.application.approved': { icon: Check, tone: 'good', says: 'approved it' },
  'vendor.application.rejected': { icon: X, tone: 'bad', says: 'rejected it' },
  'vendor.application.changes_requested': { icon: CornerUpLeft, tone: 'warn', says: 'requested changes' },
  'vendor.application.amended': { icon: Pencil, tone: 'info', says: 'amended it' },
  'vendor.application.withdrawn': { icon: Undo2, says: 'withdrew it' },
  'vendor.application.claimed': { icon: UserCheck, says: 'claimed it' },
  'vendor.application.released': { icon: UserMinus, says: 'released the claim' },
  'vendor.application.check_requested': shared.checkRequested,
  'vendor.application.check_answered': shared.checkAnswered,
  'vendor.application.check_timed_out': shared.checkTimedOut,
  'vendor.application.check_asked_again': shared.checkAskedAgain,
  'vendor.application.check_link_sent': shared.checkLinkSent,
  'vendor.application.finding_revealed': shared.findingRevealed,
  'vendor.application.hit_dismissed': shared.hitDismissed,
  'vendor.application.hit_confirmed': shared.hitConfirmed,
  'vendor.application.hit_revealed': shared.hitRevealed,
  'vendor.application.first_approval_given': { icon: Check, tone: 'info', says: 'gave the first of two approvals' },
  'vendor.application.first_approval_withdrawn': { icon: Undo2, tone: 'warn', says: 'withdrew their first approval' },
  'vendor.application.note_added': { icon: Lock, tone: 'warn', says: 'added a note' },
  'vendor.application.mail_retried': { icon: RotateCw, says: () => 'sent a failed mail again' },
  'vendor.application.overdue': { icon: AlarmClock, tone: 'bad', impersonal: true, says: 'It became overdue' },
  'vendor.application.reminded': {
    icon: Bell,
    impersonal: true,
    says: (party) => `A reminder fell due for the ${party}`,
  },
  'vendor.application.slug_taken': {
    icon: TriangleAlert,
    tone: 'warn',
    impersonal: true,
    says: (slug) => `An approval failed: the slug “${slug}” was taken`,
  },
  'vendor.application.approval_refused': {
    icon: TriangleAlert,
    tone: 'warn',
    impersonal: true,
    says: (why) => `An approval failed. ${why}`,
  },
  'vendor.application.requirement_accepted': { icon: Check, tone: 'good', says: 'accepted' },
  'vendor.application.acceptance_withdrawn': { icon: Undo2, tone: 'warn', says: 'took back the acceptance of' },
  'vendor.application.requirement_rejected': { icon: X, tone: 'bad', says: 'rejected' },
  'vendor.application.requirement_waived': { icon: CircleSlash, says: 'waived' },
  'vendor.application.requirement_expired': {
    icon: AlarmClock,
    tone: 'bad',
    impersonal: true,
    says: 'Time ran out for',
  },
  'vendor.application.answer_revealed': { icon: Eye, says: 'revealed' },
  'vendor.application.file_opened': { icon: Eye, says: 'opened' },
  'vendor.suspended': { icon: Ban, tone: 'bad', says: 'suspended the vendor' },
  'vendor.reinstated': { icon: Check, tone: 'good', says: 'reinstated the vendor' },
  'vendor.updated': { icon: Pencil, says: "edited the vendor's profile" },
  'vendor.change_proposed': { icon: Pencil, tone: 'info', says: 'proposed a change' },
  'vendor.change_withdrawn': { icon: Undo2, says: 'took a proposal back' },
  'vendor.answers_confirmed': { icon: Check, says: 'confirmed this' },
  'vendor.answer_revealed': { icon: Eye, says: 'revealed' },
  'vendor.requirement_accepted': { icon: Check, tone: 'good', says: 'accepted' },
  'vendor.requirement_rejected': { icon: X, tone: 'bad', says: 'rejected' },
  'vendor.requirement_waived': { icon: CircleSlash, says: 'waived' },
  'vendor.requirement_requested': { icon: CornerUpLeft, tone: 'warn', says: 'asked again for' },
  'vendor.first_approval_given': { icon: Check, tone: 'info', says: 'gave the first of two approvals to' },
  'vendor.first_approval_withdrawn': { icon: Undo2, tone: 'warn', says: 'withdrew their first approval of' },
  'vendor.check_requested': shared.checkRequested,
  'vendor.check_answered': shared.checkAnswered,
  'vendor.check_failed': { icon: ShieldX, tone: 'bad', says: 'reported that the vendor fails the check' },
  'vendor.check_timed_out': shared.checkTimedOut,
  'vendor.check_asked_again': shared.checkAskedAgain,
  'vendor.check_link_sent': shared.checkLinkSent,
  'vendor.finding_revealed': shared.findingRevealed,
  'vendor.hit_dismissed': shared.hitDismissed,
  'vendor.hit_confirmed': shared.hitConfirmed,
  'vendor.hit_revealed': shared.hitRevealed,
  'vendor.held': { icon: Pause, tone: 'bad', says: 'put the vendor on hold' },
  'vendor.released': { icon: Play, tone: 'good', says: 'released the hold' },
  'vendor.requirements_due': { icon: AlarmClock, tone: 'warn', impersonal: true, says: 'This fell due' },
  'vendor.reminded': { icon: Bell, impersonal: true, says: 'The owners were reminded of this' },
  'vendor.standing_changed': { icon: Gauge, impersonal: true, says: 'Its standing changed to' },
  'vendor.moved_to_policy': {
    icon: ListChecks,
    impersonal: true,
    says: (version) => `It moved to version ${version} of the policy`,
  },
  'vendor.closing': { icon: DoorClosed, tone: 'warn', says: 'gave the vendor notice' },
  'vendor.closing_cancelled': { icon: Undo2, says: 'called the closing off' },
  'vendor.closed': { icon: DoorClosed, tone: 'bad', says: 'closed the vendor' },
  'vendor.member_added': { icon: UserPlus, says: 'joined the team' },
  'vendor.member_removed': { icon: UserMinus, says: 'is no longer on the team' },
  'vendor.message_sent': { icon: MessageSquare, says: 'wrote a message' },
  'vendor.messages_marked_answered': { icon: MessageSquare, says: 'found that a message needs no reply' },
  'vendor.appeal_opened': { icon: Scale, tone: 'info', says: 'appealed' },
  'vendor.appeal_reminded': { icon: Bell, impersonal: true, says: 'Staff were reminded of the appeal' },
  'vendor.appeal_overdue': { icon: AlarmClock, tone: 'bad', impersonal: true, says: 'The appeal became overdue' },
  'vendor.appeal_decided': { icon: Scale, says: 'refused the appeal' },
  'vendor.appeal_withdrawn': { icon: Undo2, says: 'withdrew the appeal' },
  'user.erased': { icon: UserMinus, impersonal: true, says: 'The applicant was erased' },
  mail: { icon: Mail, says: '' },
};

/** What an entry says when the service acted by itself. */
const withoutActor: Partial<Record<TimelineEntry['type'], string>> = {
  'vendor.application.requirement_rejected': 'The virus scanner rejected',
  'vendor.requirement_rejected': 'The virus scanner rejected',
  'vendor.application.check_answered': 'The register answered the check',
  'vendor.check_answered': 'The register answered the check',
  'vendor.check_failed': 'The vendor failed the check',
  'vendor.suspended': 'It was suspended for a missed deadline',
  'vendor.reinstated': 'Nothing is past due any more, so its suspension ended',
  'vendor.closed': 'Its notice ran out, and it closed',
  'vendor.appeal_withdrawn': 'The appeal ended, since its decision no longer stands',
};

const byImport: typeof withoutActor = {
  'vendor.application.submitted': 'An import brought it in',
  'vendor.application.approved': 'The import approved it',
  'vendor.suspended': 'It was imported as suspended',
};

/** The check, on an entry that records its result. */
export function resultIn({ type, check }: TimelineEntry): TimelineEntry['check'] {
  return type.endsWith('.check_answered') || type === 'vendor.check_failed' ? check : undefined;
}

/** Nobody answers a screening. An entry about one has an actor only where a decision on a hit changed the result. */
function screeningDisplay({ type, actor }: TimelineEntry): EntryDisplay | undefined {
  const impersonal = { icon: ScanSearch, impersonal: true };
  if (type.endsWith('.check_requested')) return { ...impersonal, says: 'Screening was requested for the check' };
  if (type === 'vendor.check_failed')
    return { ...displays[type], impersonal: true, says: 'The vendor failed the check' };
  if (!type.endsWith('.check_answered')) return undefined;
  return { ...impersonal, says: actor ? 'That changed the result of the check' : 'It was screened for the check' };
}

export function displayOf(entry: TimelineEntry): EntryDisplay {
  const { type, actor, answerChanges, importId, appeal } = entry;
  const ofImport = importId && byImport[type];
  if (ofImport) return { ...displays[type], impersonal: true, says: ofImport };
  if (appeal?.state === 'granted')
    return {
      icon: Scale,
      tone: 'good',
      says: type === 'vendor.appeal_decided' ? 'granted the appeal' : 'opened it, by granting an appeal',
    };
  const ofScreening = entry.check && isScreening(entry.check) && screeningDisplay(entry);
  if (ofScreening) return ofScreening;
  // An edit of the profile names no answers. Any other update follows from the entry before it.
  if (type === 'vendor.updated' && answerChanges)
    return { icon: Pencil, impersonal: true, says: 'This came into force' };
  if (actor && resultIn(entry)?.overruled)
    return { icon: ShieldCheck, tone: 'warn', says: 'overruled the failed check' };
  const says = actor ? undefined : withoutActor[type];
  return { ...displays[type], ...(says && { says }) };
}
