import { SegmentedControl, SimpleGrid, Stack } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense } from 'react';
import { useSearchParams } from 'react-router';
import type { Stats } from '../../../client/index.js';
import { Page } from '../../components/page.js';
import { Loaded, Loading } from '../../components/states.js';
import { api } from '../../data/api.js';
import { YearlyAppeals } from './appeal-figures.js';
import { describeDuration } from './durations.js';
import { Figure } from './figure.js';

const Charts = lazy(() => import('./charts.js'));

const periods = ['7', '30', '90'];

const percent = new Intl.NumberFormat('en', { style: 'percent', maximumFractionDigits: 1 });

const browserZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const timeZone = /^(?!Etc\/Unknown)\w+\//.test(browserZone) ? browserZone : 'UTC';

function Figures({ stats, days }: { stats: Stats; days: string }): ReactNode {
  const total = (kind: 'approved' | 'rejected'): number =>
    stats.decisionsPerDay.reduce((sum, day) => sum + day[kind], 0);
  const { share, approved, rejected } = stats.decidedByRules;
  return (
    <Stack gap="sm">
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="sm">
        <Figure label="To review" value={stats.awaiting.reviewer} to="/review" />
        <Figure label="Overdue" value={stats.overdue} to="/review?tab=overdue" />
        <Figure label="Awaiting applicant" value={stats.awaiting.applicant} to="/review?tab=applicant" />
        <Figure label="Active vendors" value={stats.vendors.active} to="/vendors?tab=active" />
      </SimpleGrid>
      <SimpleGrid cols={{ base: 2, sm: 3, lg: 5 }} spacing="sm">
        <Figure label={`Approved in ${days} days`} value={total('approved')} />
        <Figure label={`Rejected in ${days} days`} value={total('rejected')} />
        <Figure
          label="Decided by rules"
          value={share === null ? '–' : percent.format(share)}
          detail={
            share ? `${approved.toLocaleString('en')} approved, ${rejected.toLocaleString('en')} rejected` : undefined
          }
        />
        <Figure label="Half decided within" value={describeDuration(stats.timeToDecision.medianSeconds)} />
        <Figure label="90% decided within" value={describeDuration(stats.timeToDecision.p90Seconds)} />
      </SimpleGrid>
    </Stack>
  );
}

export default function OverviewPage(): ReactNode {
  const [params, setParams] = useSearchParams();
  const days = periods.find((period) => period === params.get('days')) ?? '30';
  const query = useQuery({
    queryKey: ['stats', days],
    queryFn: ({ signal }) => api.review.stats({ days: Number(days), timeZone }, { signal }),
    placeholderData: keepPreviousData,
    refetchInterval: 60_000,
  });
  const periodChoice = (
    <SegmentedControl
      aria-label="Period"
      size="xs"
      value={days}
      onChange={(value) => setParams({ days: value })}
      data={periods.map((value) => ({ value, label: `${value} days` }))}
    />
  );
  return (
    <Page
      title="Overview"
      lead={`Days are in the time zone ${timeZone}. Time to decision counts from submission.`}
      actions={periodChoice}
    >
      <Loaded query={query}>
        {(stats) => (
          <>
            <Figures stats={stats} days={days} />
            <Suspense fallback={<Loading />}>
              <Charts days={stats.decisionsPerDay} />
            </Suspense>
          </>
        )}
      </Loaded>
      <YearlyAppeals />
    </Page>
  );
}
