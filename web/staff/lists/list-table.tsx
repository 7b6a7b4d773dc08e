import { Box, Button, type MantineBreakpoint, Table, UnstyledButton, useMatches } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { ArrowDown, ArrowUp, Inbox, SearchX } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { Link, type To } from 'react-router';
import type { Page, Submission } from '../../../client/index.js';
import { Panel } from '../../components/panel.js';
import { Empty, Loaded } from '../../components/states.js';
import { isolated, OneLine } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { type AnyListView, toTab } from './list-view.js';
import { Pager } from './pager.js';

export interface Column<Item> {
  title: ReactNode;
  cell(item: Item): ReactNode;
  sortBy?: string;
  width?: number;
  visibleFrom?: MantineBreakpoint;
  className?: string;
  dimmed?: boolean;
}

/** The columns that every list starts with. The first holds the row's link. */
export function businessColumns<Item extends Submission>(linkOf: (item: Item) => To): Column<Item>[] {
  return [
    {
      title: 'Business',
      sortBy: 'businessName',
      cell: (item) => (
        <>
          <Link className="row-link" to={linkOf(item)}>
            <OneLine>{item.businessName}</OneLine>
          </Link>
          <Box c="dimmed" fz="xs">
            <OneLine>{item.slug}</OneLine>
          </Box>
        </>
      ),
    },
    {
      title: 'Email',
      sortBy: 'businessEmail',
      visibleFrom: 'lg',
      dimmed: true,
      cell: (item) => <OneLine>{item.businessEmail}</OneLine>,
    },
  ];
}

export function timeColumn<Field extends string>(title: string, sortBy: Field): Column<Record<Field, string | null>> {
  return {
    title,
    sortBy,
    width: 132,
    visibleFrom: 'sm',
    dimmed: true,
    cell: ({ [sortBy]: at }) => (at ? <Time at={at} /> : '–'),
  };
}

function Heading<Item>({ column, view }: { column: Column<Item>; view: AnyListView }): ReactNode {
  const { title, sortBy, width, visibleFrom, className } = column;
  const direction = sortBy === view.order.sortBy ? view.order.sortDirection : undefined;
  const Arrow = direction === 'asc' ? ArrowUp : ArrowDown;
  return (
    <Table.Th
      w={width}
      visibleFrom={visibleFrom}
      className={className}
      aria-sort={direction && (direction === 'asc' ? 'ascending' : 'descending')}
    >
      {sortBy ? (
        <UnstyledButton onClick={() => view.change({ sort: sortBy, direction: direction === 'asc' ? 'desc' : 'asc' })}>
          {title}
          {direction && <Arrow size={13} />}
        </UnstyledButton>
      ) : (
        title
      )}
    </Table.Th>
  );
}

function NoMatch({ view }: { view: AnyListView }): ReactNode {
  const widen = view.tab !== 'all' && (
    <Button variant="default" onClick={() => view.change(toTab('all'))}>
      Search all tabs
    </Button>
  );
  return (
    <Empty icon={SearchX} title={`Nothing here matches “${isolated(view.search)}”`} action={widen}>
      The search looks at the business name, slug, email and phone, and at the owner’s name and email.
    </Empty>
  );
}

/** A click anywhere on a row follows its link, unless it was meant for a control or selected some text. */
function followRow({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  const cell = (target as Element).closest('td');
  if ((target as Element).closest('a') || cell?.querySelector('input') || getSelection()?.toString()) return;
  currentTarget.querySelector<HTMLElement>('.row-link')?.click();
}

const breakpoints = ['xs', 'sm', 'md', 'lg', 'xl'];
const breakpointsReached = {
  base: [],
  ...Object.fromEntries(breakpoints.map((name, index) => [name, breakpoints.slice(0, index + 1)])),
};

interface ListTableProps<Item> {
  view: AnyListView;
  query: UseQueryResult<Page<Item>>;
  columns: Column<Item>[];
  empty: { title: string; text: string };
  isSelected?(item: Item): boolean;
  /** Shown beneath the row's cells, from the business's name to the end. */
  below?(item: Item): ReactNode;
}

export function ListTable<Item extends { id: string }>({
  view,
  query,
  columns,
  empty,
  isSelected,
  below,
}: ListTableProps<Item>): ReactNode {
  // A cell that spans a hidden column would add an empty one to the table.
  const widths = useMatches<MantineBreakpoint[]>(breakpointsReached, { getInitialValueInEffect: false });
  const shown = columns.filter(({ visibleFrom }) => !visibleFrom || widths.includes(visibleFrom));
  const firstNamed = shown.findIndex(({ sortBy }) => sortBy === 'businessName');
  const row = (item: Item): ReactNode => {
    const marks = below?.(item);
    return (
      <Table.Tbody key={item.id} onClick={followRow} data-selected={isSelected?.(item) || undefined}>
        <Table.Tr>
          {columns.map(({ cell, visibleFrom, className, dimmed }, index) => (
            <Table.Td key={index} visibleFrom={visibleFrom} className={className} c={dimmed ? 'dimmed' : undefined}>
              {cell(item)}
            </Table.Td>
          ))}
        </Table.Tr>
        {marks && (
          <Table.Tr className="row-below">
            {firstNamed > 0 && <Table.Td colSpan={firstNamed} />}
            <Table.Td colSpan={shown.length - firstNamed}>{marks}</Table.Td>
          </Table.Tr>
        )}
      </Table.Tbody>
    );
  };
  return (
    <Panel flush>
      <Loaded query={query}>
        {({ data, metadata }) => {
          if (metadata.total === 0)
            return view.search ? (
              <NoMatch view={view} />
            ) : (
              <Empty icon={Inbox} title={empty.title}>
                {empty.text}
              </Empty>
            );
          return (
            <>
              <Table className="list" withRowBorders={false} aria-busy={query.isPlaceholderData}>
                <Table.Thead>
                  <Table.Tr>
                    {columns.map((column, index) => (
                      <Heading key={index} column={column} view={view} />
                    ))}
                  </Table.Tr>
                </Table.Thead>
                {data.map(row)}
              </Table>
              <Pager
                metadata={metadata}
                stale={query.isPlaceholderData}
                onChange={(page, options) => view.change({ page: String(page) }, options)}
              />
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}
