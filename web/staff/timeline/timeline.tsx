import { Box, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { TimelineEntry } from '../../../client/index.js';
import { Pill } from '../../components/notice.js';
import { Hint, Quote } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { standings } from '../../components/vendor-status.js';
import { t, translateStored } from '../../languages/translate.js';
import { highestRole, roleName } from '../../vendor/team-roles.js';
import { mailName, MailState, mailError } from '../mail/mail-state.js';
import { displayOfCheck, failureNames } from '../checks/check-state.js';
import { RuleName } from '../rules/rule-name.js';
import { entryName } from '../sanctions/lists/list-names.js';
import { Changes } from '../application/changes.js';
import { displayOf, resultIn } from './displays.js';

/** Whom an entry's sentence starts with: the team member that it is about, or else its actor. */
function Who({ entry: { actor, rule }, member }: { entry: TimelineEntry; member?: string }): ReactNode {
  if (!member && actor?.type === 'rule' && rule)
    return (
      <>
        <Box component="span" fw={500}>
          <RuleName {...rule} />
        </Box>
        ,{' '}
      </>
    );
  if (!member && !actor) return null;
  return (
    <>
      {!member && actor?.type === 'check' && 'The check '}
      <Box component="bdi" fw={500}>
        {member || actor?.name}
      </Box>
      {!member && actor?.type === 'apiKey' && ' (API key)'}{' '}
    </>
  );
}

function EntryText({ entry: { type, actor }, text }: { entry: TimelineEntry; text: string }): ReactNode {
  if (type === 'vendor.application.note_added') return <blockquote className="prose private-note">{text}</blockquote>;
  return <Quote>{actor ? text : translateStored({ message: text })}</Quote>;
}

function TimelineRow({ entry, member }: { entry: TimelineEntry; member?: string }): ReactNode {
  const { actor, text, changes, mail, requirement, file, check, hit, rule, standing, role, timestamp } = entry;
  // A check that acts is already named at the start of the sentence.
  const subject = requirement?.label ?? file?.name ?? hit?.name ?? (actor?.type === 'check' ? undefined : check?.label);
  const answered = resultIn(entry);
  const result = answered && displayOfCheck(answered, false);
  const { icon: Icon, tone = 'neutral', says, impersonal } = displayOf(entry);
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
              {!impersonal && <Who entry={entry} member={member} />}
              {typeof says === 'string' ? says : says(text ?? '')}
              {subject && (
                <>
                  {' '}
                  “<bdi>{subject}</bdi>”
                </>
              )}
              {entry.isProposed && ' of a proposal'}
            </span>
          )}
          {result && <Pill tone={result.tone}>{result.label}</Pill>}
          {answered?.code && <Pill tone="neutral">{failureNames[answered.code]}</Pill>}
          {standing && <Pill tone={standings[standing.to].tone}>{t(standings[standing.to].label)}</Pill>}
          {role && <Pill tone="neutral">{roleName(highestRole(role))}</Pill>}
          <Text span c="dimmed" size="xs">
            <Time at={timestamp} />
          </Text>
        </Group>
        {hit && <Hint>{entryName(hit.list, hit.entry)}</Hint>}
        {text && typeof says === 'string' && <EntryText entry={entry} text={text} />}
        {answered?.detail && <Quote>{answered.detail}</Quote>}
        {rule && actor?.type !== 'rule' && (
          <Hint>
            <RuleName {...rule} />
          </Hint>
        )}
        {(changes ?? entry.answerChanges) && (
          <div className="quote">
            <Changes entry={entry} />
          </div>
        )}
        {trouble && <Hint>{trouble}</Hint>}
      </Stack>
    </li>
  );
}

/** Closing clears all that was due, which is recorded as a good standing. That entry would mislead, so it is hidden. */
function withoutStandingAfterClosing(entries: TimelineEntry[]): TimelineEntry[] {
  const closing = entries.findIndex(({ type }) => type === 'vendor.closed');
  return entries.filter(({ standing }, index) => !standing || closing < 0 || index < closing);
}

interface TimelineProps {
  entries: TimelineEntry[];
  members?: { userId: string; name: string }[];
}

export function Timeline({ entries, members = [] }: TimelineProps): ReactNode {
  // An entry about a member holds only their id.
  const names = new Map([
    ...entries.flatMap(({ actor }) => (actor ? [[actor.id, actor.name] as const] : [])),
    ...members.map(({ userId, name }) => [userId, name] as const),
  ]);
  return (
    <ol className="timeline">
      {withoutStandingAfterClosing(entries).map((entry) => (
        <TimelineRow key={entry.id} entry={entry} member={entry.userId && (names.get(entry.userId) ?? 'Someone')} />
      ))}
    </ol>
  );
}
