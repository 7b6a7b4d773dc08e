import { Box, Group, Stack, Text } from '@mantine/core';
import {
  AlarmClock,
  Ban,
  Bell,
  Check,
  CircleSlash,
  CornerUpLeft,
  Eye,
  FileText,
  type LucideIcon,
  Mail,
  MessageSquare,
  Pencil,
  RotateCw,
  ShieldCheck,
  ShieldQuestion,
  TriangleAlert,
  Undo2,
  UserCheck,
  UserMinus,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { TimelineEntry } from '../../../client/index.js';
import { Pill, type Tone } from '../../components/notice.js';
import { Quote } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { mailName, MailState, mailError } from '../mail/mail-state.js';
import { checkStates } from '../rules/check-state.js';
import { RuleName } from '../rules/rule-name.js';
import { Changes } from './changes.js';

interface EntryDisplay {
  icon: LucideIcon;
  tone?: Tone;
  /** A function puts the entry's text into the sentence. Otherwise the text is quoted beneath it. */
  says: string | ((text: string) => string);
  /** The sentence does not start with who acted. */
  impersonal?: boolean;
}

const displays: Record<TimelineEntry['type'], EntryDisplay> = {
  'vendor.application.submitted': { icon: FileText, says: 'applied' },
  'vendor.application.approved': { icon: Check, tone: 'good', says: 'approved it' },
  'vendor.application.rejected': { icon: X, tone: 'bad', says: 'rejected it' },
  'vendor.application.changes_requested': { icon: CornerUpLeft, tone: 'warn', says: 'requested changes' },
  'vendor.application.amended': { icon: Pencil, tone: 'info', says: 'amended it' },
  'vendor.application.withdrawn': { icon: Undo2, says: 'withdrew it' },
  'vendor.application.claimed': { icon: UserCheck, says: 'claimed it' },
  'vendor.application.released': { icon: UserMinus, says: 'released the claim' },
  'vendor.application.check_requested': {
    icon: ShieldQuestion,
    impersonal: true,
    says: 'Another system was asked to check',
  },
  'vendor.application.check_answered': { icon: ShieldCheck, says: 'answered the check' },
  'vendor.application.check_timed_out': {
    icon: AlarmClock,
    tone: 'warn',
    impersonal: true,
    says: 'Time ran out for the check',
  },
  'vendor.application.first_approval_given': { icon: Check, tone: 'info', says: 'gave the first of two approvals' },
  'vendor.application.note_added': { icon: MessageSquare, says: 'added a note' },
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
  mail: { icon: Mail, says: '' },
};

function Actor({ entry: { actor, rule } }: { entry: TimelineEntry }): ReactNode {
  if (!actor) return null;
  if (actor.type === 'rule' && rule)
    return (
      <>
        <Box component="span" fw={500}>
          <RuleName {...rule} />
        </Box>
        ,{' '}
      </>
    );
  return (
    <>
      <Box component="bdi" fw={500}>
        {actor.name}
      </Box>
      {actor.type === 'apiKey' && ' (API key)'}{' '}
    </>
  );
}

function Entry({ entry }: { entry: TimelineEntry }): ReactNode {
  const { type, actor, text, changes, mail, requirement, file, check, rule, timestamp } = entry;
  const subject = requirement?.label ?? file?.name ?? check?.label;
  const answered = type === 'vendor.application.check_answered' ? check : undefined;
  const { icon: Icon, tone = 'neutral', says, impersonal } = displays[type];
  const trouble = mail && mailError(mail);
  return (
    <li>
      <span className="timeline-mark" data-tone={tone}>
        <Icon size={13} />
      </span>
      <Stack gap={6} flex={1} miw={0}>
        <Group gap="2px 8px" mih={24}>
          {mail ? (
            <>
              <span>
                {mailName(mail)} to <bdi>{mail.recipient}</bdi>
              </span>
              <MailState mail={mail} />
            </>
          ) : (
            <span>
              {!impersonal && <Actor entry={entry} />}
              {!actor && type === 'vendor.application.requirement_rejected' && 'The virus scanner '}
              {typeof says === 'string' ? says : says(text ?? '')}
              {subject && (
                <>
                  {' '}
                  “<bdi>{subject}</bdi>”
                </>
              )}
            </span>
          )}
          {answered && <Pill tone={checkStates[answered.state].tone}>{checkStates[answered.state].label}</Pill>}
          <Text span c="dimmed" size="xs">
            <Time at={timestamp} />
          </Text>
        </Group>
        {text && typeof says === 'string' && <Quote>{text}</Quote>}
        {answered?.detail && <Quote>{answered.detail}</Quote>}
        {rule && actor?.type !== 'rule' && (
          <Text c="dimmed" size="xs">
            <RuleName {...rule} />
          </Text>
        )}
        {changes && (
          <div className="quote">
            <Changes entry={entry} />
          </div>
        )}
        {trouble && (
          <Text c="dimmed" size="xs">
            {trouble}
          </Text>
        )}
      </Stack>
    </li>
  );
}

export function Timeline({ entries }: { entries: TimelineEntry[] }): ReactNode {
  return (
    <ol className="timeline">
      {entries.map((entry) => (
        <Entry key={entry.id} entry={entry} />
      ))}
    </ol>
  );
}
