import { Group, Table } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { AppealFigures, AppealStats } from '../../../client/index.js';
import { IconButton } from '../../components/buttons.js';
import { Panel } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { Hint } from '../../components/text.js';
import { api } from '../../data/api.js';
import { describeDuration } from './durations.js';

const headings = ['Against', 'Appeals', 'Granted', 'Refused', 'Ended undecided', 'Open', 'Average time', 'Half within'];

function rowOf([label, figures]: [string, AppealFigures]): string[] {
  const { total, granted, refused, withdrawn, open, averageSeconds, medianSeconds } = figures;
  const counts = [total, granted, refused, withdrawn, open].map((count) => count.toLocaleString('en'));
  return [label, ...counts, ...[averageSeconds, medianSeconds].map(describeDuration)];
}

function FiguresTable({ all, byKind, timeZone }: AppealStats): ReactNode {
  const rows = { Rejections: byKind.rejection, Suspensions: byKind.suspension, Closings: byKind.closing, All: all };
  return (
    <>
      <Table.ScrollContainer minWidth={640} type="native" tabIndex={0}>
        <Table data={{ head: headings, body: Object.entries(rows).map(rowOf) }} />
      </Table.ScrollContainer>
      <Hint mt="xs">
        An appeal counts in the year in which it was opened, in {timeZone}. The times are to a grant or a refusal.
      </Hint>
    </>
  );
}

export function YearlyAppeals(): ReactNode {
  const [chosen, choose] = useState<number>();
  const query = useQuery({
    queryKey: ['appeal-stats', chosen],
    queryFn: ({ signal }) => api.appeals.stats({ year: chosen }, { signal }),
    placeholderData: keepPreviousData,
    refetchInterval: 60_000,
  });
  const year = chosen ?? query.data?.year ?? new Date().getFullYear();
  const years = (
    <Group gap={6}>
      <IconButton icon={ChevronLeft} label="Previous year" onClick={year > 2000 ? () => choose(year - 1) : undefined} />
      <IconButton
        icon={ChevronRight}
        label="Next year"
        onClick={year < new Date().getFullYear() ? () => choose(year + 1) : undefined}
      />
    </Group>
  );
  return (
    <Panel title={`Appeals in ${query.data?.year ?? year}`} action={years}>
      <Loaded query={query}>{(stats) => <FiguresTable {...stats} />}</Loaded>
    </Panel>
  );
}
