import { Box, Button, type MantineBreakpoint, Table, UnstyledButton } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { ArrowDown, ArrowUp, Inbox, SearchX } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { Link, type To } from 'react-router';
import type { Page, Submission } from '../../../client/index.js';
import { Panel } from '../../components/panel.js';
import { Empty, Loaded } from '../../components/states.js';
import { isolated, OneLine } from '../../components/text.js';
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

function Heading<Item>({ column, view }: { column: Column<Item>; view: AnyListView }): ReactNode {
  const { title, sortBy, width, visibleFrom, className } = column;
  const direction = sortBy === view.order.sortBy ? view.order.sortDirection : undefined;
  const Arrow = direction === 'asc' ? ArrowUp : ArrowDown;
  return (
    <Table.Th
      w={width}
      {...{ visibleFrom, className }}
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
      The search looks at the business name, slug and email.
    </Empty>
  );
}

/** A click anywhere on a row follows its link, unless it was meant for a control or selected some text. */
function followRow({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  const cell = (target as Element).closest('td');
  if ((target as Element).closest('a') || cell?.querySelector('input') || getSelection()?.toString()) return;
  currentTarget.querySelector<HTMLElement>('.row-link')?.click();
}

interface ListTableProps<Item> {
  view: AnyListView;
  query: UseQueryResult<Page<Item>>;
  columns: Column<Item>[];
  empty: { title: string; text: string };
  isSelected?(item: Item): boolean;
}

export function ListTable<Item extends { id: string }>({
  view,
  query,
  columns,
  empty,
  isSelected,
}: ListTableProps<Item>): ReactNode {
  const row = (item: Item): ReactNode => (
    <Table.Tr key={item.id} onClick={followRow} data-selected={isSelected?.(item) || undefined}>
      {columns.map(({ cell, visibleFrom, className, dimmed }, index) => (
        <Table.Td key={index} {...{ visibleFrom, className }} c={dimmed ? 'dimmed' : undefined}>
          {cell(item)}
        </Table.Td>
      ))}
    </Table.Tr>
  );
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
              <Table className="list" aria-busy={query.isPlaceholderData}>
                <Table.Thead>
                  <Table.Tr>
                    {columns.map((column, index) => (
                      <Heading key={index} column={column} view={view} />
                    ))}
                  </Table.Tr>
                </Table.Thead>
                <Table.Tbody>{data.map(row)}</Table.Tbody>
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
