import { Anchor, Group, Stack } from '@mantine/core';
import { Fragment, type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { Flag } from '../../../client/index.js';
import { ActionButton } from '../../components/action.js';
import { SmallButton } from '../../components/buttons.js';
import { Notice } from '../../components/notice.js';
import { KeyHint } from '../shortcuts.js';
import { addressOf, type Counterpart, counterpartsOf, type Flagged, labelOfField, standingOf } from './matches.js';

/** A flag can name twenty matches, which would push the application off the screen. */
const shownAtFirst = 3;

function Matched({ application, other }: { application: Flagged; other: Counterpart }): ReactNode {
  return (
    <span>
      <Link to={addressOf(other)}>
        <bdi>{other.businessName}</bdi> ({standingOf(other)})
      </Link>
      {other.matches.map(({ field, value }, index) => (
        <Fragment key={index}>
          {' · '}
          <bdi>{labelOfField(application, field)}</bdi>
          {value !== null && value !== other.businessName && (
            <>
              : <bdi>{value}</bdi>
            </>
          )}
        </Fragment>
      ))}
    </span>
  );
}

function FlagLine({ application, flag }: { application: Flagged; flag: Flag }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const others = counterpartsOf(application, [flag]);
  return (
    <Group gap="0 12px">
      {flag.message}
      {others.slice(0, showsAll ? undefined : shownAtFirst).map((other) => (
        <Matched key={other.applicationId} application={application} other={other} />
      ))}
      {others.length > shownAtFirst && (
        <Anchor component="button" c="var(--warn)" underline="always" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show ${others.length - shownAtFirst} more`}
        </Anchor>
      )}
    </Group>
  );
}

interface FlagsProps {
  application: Flagged;
  onSlugTaken?(): Promise<void>;
  onCompare?(): void;
}

export function Flags({ application, onSlugTaken, onCompare }: FlagsProps): ReactNode {
  const { flags } = application;
  if (flags.length === 0) return null;
  const fixable = onSlugTaken && flags.some(({ code }) => code === 'slug_taken');
  const actions = (fixable || onCompare) && (
    <Group gap={6}>
      {fixable && <ActionButton act={onSlugTaken}>Ask for another slug</ActionButton>}
      {onCompare && (
        <SmallButton px="xs" aria-keyshortcuts="m" onClick={onCompare}>
          Compare
          <KeyHint>M</KeyHint>
        </SmallButton>
      )}
    </Group>
  );
  return (
    <Notice tone="warn" action={actions}>
      <Stack gap={4}>
        {flags.map((flag) => (
          <FlagLine key={flag.code} application={application} flag={flag} />
        ))}
      </Stack>
    </Notice>
  );
}
