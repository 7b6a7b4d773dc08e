import { Anchor } from '@mantine/core';
import { queryOptions, useQuery } from '@tanstack/react-query';
import { createContext, type ReactNode, use, useEffect } from 'react';
import type { StoredFile } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { t } from '../../languages/translate.js';

export const ownFilesQuery = queryOptions({
  queryKey: ['own-files'],
  queryFn: ({ signal }) => api.files.list({ signal }),
  staleTime: 10_000,
  refetchInterval: ({ state }) => state.data?.some(({ scan }) => scan === 'pending') === true && 5_000,
});

/** A vendor's files, some of which a colleague may have uploaded. */
export const TeamFilesContext = createContext<StoredFile[]>([]);

export function useOwnFile(id: string): StoredFile | undefined {
  const { data, refetch } = useQuery(ownFilesQuery);
  const file = [...(data ?? []), ...use(TeamFilesContext)].find((each) => each.id === id);
  // Another device may have uploaded it since the list was read.
  const isUnknown = data !== undefined && !file;
  useEffect(() => {
    if (isUnknown) void refetch();
  }, [isUnknown, refetch]);
  return file;
}

export function ownFileUrl(id: string): string {
  return `/vendor/files/${encodeURIComponent(id)}`;
}

export function sizeOf(bytes: number): string {
  return bytes < 2 ** 20
    ? t('file.kilobytes', { size: Math.ceil(bytes / 1024) })
    : t('file.megabytes', { size: bytes / 2 ** 20 });
}

/** Why a file cannot be opened, if it cannot. */
export function scanNoteOf({ scan }: StoredFile): string | undefined {
  if (scan === 'infected') return t('file.infected');
  if (scan === 'unscannable') return t('file.unscannable');
  return scan === 'pending' ? t('file.scanning') : undefined;
}

export function OwnFileLink({ id }: { id: string }): ReactNode {
  const file = useOwnFile(id);
  const name = <bdi>{file?.name ?? t('file.unnamed')}</bdi>;
  if (file && scanNoteOf(file)) return name;
  return (
    <Anchor href={ownFileUrl(id)} download>
      {name}
    </Anchor>
  );
}
