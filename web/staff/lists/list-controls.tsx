import { Box, Button, Group, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Download, Search } from 'lucide-react';
import { type MouseEvent, type ReactNode, useEffect, useRef } from 'react';
import { Link } from 'react-router';
import { type Shortcut, Shortcuts } from '../shortcuts.js';
import { type AnyListView, latestParams, toTab } from './list-view.js';
import { moveRowFocus } from './row-focus.js';

export interface TabLink {
  name: string;
  label: string;
  count?: number;
  alarming?: boolean;
}

interface ListControlsProps {
  view: AnyListView;
  tabs: TabLink[];
  exportPath: string;
  /** Shown beside the search field. */
  filter?: ReactNode;
  shortcuts?: (Shortcut | false)[];
}

function exportParamsOf({ query }: AnyListView): URLSearchParams {
  const asText = (value: unknown): string => (Array.isArray(value) ? JSON.stringify(value) : String(value));
  // Where the comma is the decimal mark, Excel expects semicolons.
  const delimiter = (0.5).toLocaleString().includes(',') && { delimiter: 'semicolon' };
  return new URLSearchParams(Object.entries({ ...query, ...delimiter }).map(([name, value]) => [name, asText(value)]));
}

/** A list's tabs, search, export and keyboard shortcuts. */
export function ListControls({ view, tabs, exportPath, filter, shortcuts = [] }: ListControlsProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const sent = useRef(view.search);
  const search = useDebouncedCallback((typed: string) => {
    sent.current = typed;
    view.change({ search: typed }, { replace: true });
  }, 200);
  // The field follows the URL, as after Back, but is never reset to a search that it sent itself a moment ago.
  useEffect(() => {
    const latest = latestParams().get('search') ?? '';
    if (input.current && latest !== sent.current) input.current.value = sent.current = latest;
  }, [view.search]);

  /** The link's href may lack a search typed just now, so a click is handled here. The href serves for a new window. */
  function openTab(event: MouseEvent, name: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    view.change(toTab(name));
  }

  return (
    <>
      <nav className="tabs" aria-label="Tabs">
        {tabs.map(({ name, label, count, alarming }) => (
          <Link
            key={name}
            to={view.addressWith(toTab(name))}
            onClick={(event) => openTab(event, name)}
            aria-current={name === view.tab ? 'page' : undefined}
          >
            {label}{' '}
            <span className="count" data-tone={alarming && count ? 'bad' : undefined}>
              {count?.toLocaleString('en')}
            </span>
          </Link>
        ))}
      </nav>
      <Group gap="xs" wrap={filter ? 'wrap' : 'nowrap'}>
        <TextInput
          ref={input}
          type="search"
          aria-label="Search"
          placeholder="Name, email, phone or owner"
          leftSection={<Search size={15} />}
          defaultValue={view.search}
          maxLength={255}
          onChange={({ target }) => search(target.value)}
          onBlur={() => search.flush()}
          onKeyDown={(event) => {
            if (!['Enter', 'Escape', 'ArrowDown'].includes(event.key) || event.nativeEvent.isComposing) return;
            event.preventDefault();
            event.currentTarget.blur();
            moveRowFocus(1);
          }}
          flex="0 1 22rem"
        />
        <Box mr="auto">{filter}</Box>
        <Shortcuts
          shortcuts={[
            { keys: ['j', 'k'], does: 'Next or previous row', run: (index) => moveRowFocus(index === 0 ? 1 : -1) },
            { keys: ['Enter'], does: 'Open the row' },
            ...shortcuts,
            { keys: ['/'], does: 'Search', run: () => input.current?.focus() },
            {
              keys: tabs.map((_, index) => String(index + 1)),
              does: 'Go to a tab',
              run: (index) => view.change(toTab(tabs[index]?.name ?? '')),
            },
            {
              keys: ['[', ']'],
              does: 'Previous or next page',
              run: (index) => document.querySelectorAll<HTMLElement>('[data-pager] button')[index]?.click(),
            },
          ]}
        />
        {/* A plain link, so that the browser streams the file to disk. */}
        <Button
          component="a"
          href={`${exportPath}?${exportParamsOf(view)}`}
          download
          variant="default"
          flex="none"
          leftSection={<Download size={15} />}
        >
          Export
        </Button>
      </Group>
    </>
  );
}
