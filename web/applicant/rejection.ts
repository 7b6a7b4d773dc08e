import { useQuery } from '@tanstack/react-query';
import type { Application, OwnApplication } from '../../client/index.js';
import { textOf } from '../answers/form.js';
import { formatTime } from '../components/time.js';
import { api } from '../data/api.js';
import { t } from '../languages/translate.js';

export function isAutomatic({ reviewedBy }: Application): boolean {
  return reviewedBy === 'automatic';
}

export function reasonOf({ rejectionReason, rejectionReasons }: OwnApplication): string {
  return textOf(rejectionReasons ?? rejectionReason ?? '');
}

const dayAndTime: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: 'long',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  timeZoneName: 'short',
};

/** It is rounded up, so that whoever comes at the stated minute is let in. */
export function describeWait(reapplyAt: string): string {
  return t('apply.wait', { time: formatTime(Math.ceil(Date.parse(reapplyAt) / 60_000) * 60_000, dayAndTime) });
}

/** When the wait after this application's rejection ends. Null if there is none, and undefined until that is known. */
export function useReapplyAt({ id, status }: Application): string | null | undefined {
  const { data, isError } = useQuery({
    queryKey: ['reapply-at', id],
    queryFn: async ({ signal }) => (await api.applications.draft({ signal })).reapplyAt,
    enabled: status === 'rejected',
    refetchInterval: ({ state }) => Boolean(state.data) && 60_000,
  });
  // The form shows the wait too, so a failed read here need not hide the link to it.
  return status !== 'rejected' || (isError && data === undefined) ? null : data;
}
