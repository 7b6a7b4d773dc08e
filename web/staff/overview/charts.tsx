import '@mantine/charts/styles.css';
import { BarChart, LineChart } from '@mantine/charts';
import { ChartColumn } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Stats } from '../../../client/index.js';
import { Panel } from '../../components/panel.js';
import { Empty } from '../../components/states.js';
import { unitFor } from './durations.js';

const dayName = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });

const shared = {
  h: 240,
  dataKey: 'day',
  tickLine: 'none',
  strokeDasharray: 0,
  gridColor: 'var(--line)',
  textColor: 'var(--dimmed)',
  xAxisProps: { minTickGap: 32, padding: { left: 12, right: 12 } },
} as const;

export default function Charts({ days }: { days: Stats['decisionsPerDay'] }): ReactNode {
  if (days.every(({ medianSeconds }) => medianSeconds === null)) {
    return (
      <Panel>
        <Empty icon={ChartColumn} title="No decisions in this period">
          The charts start with the first one.
        </Empty>
      </Panel>
    );
  }
  const unit = unitFor(Math.max(...days.map(({ medianSeconds }) => medianSeconds ?? 0)));
  const data = days.map(({ date, approved, rejected, medianSeconds }) => ({
    day: dayName.format(new Date(date)),
    Approved: approved,
    Rejected: rejected,
    Median: medianSeconds === null ? null : medianSeconds / unit.seconds,
  }));
  return (
    <>
      <Panel title="Decisions a day">
        <BarChart
          {...shared}
          data={data}
          type="stacked"
          withLegend
          maxBarWidth={28}
          yAxisProps={{ allowDecimals: false, width: 48 }}
          series={[
            { name: 'Approved', color: 'brand.5' },
            { name: 'Rejected', color: 'gray.5' },
          ]}
        />
      </Panel>
      <Panel title="Time to decision">
        <LineChart
          {...shared}
          data={data}
          curveType="linear"
          yAxisProps={{ width: 64 }}
          valueFormatter={(value) => `${Number(value.toFixed(2))} ${unit.name}`}
          series={[{ name: 'Median', color: 'brand.5' }]}
        />
      </Panel>
    </>
  );
}
