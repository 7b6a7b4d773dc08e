import { ActionIcon, Group, Kbd, Stack } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { Keyboard } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Dialog } from '../components/dialog.js';

export interface Shortcut {
  /** As `KeyboardEvent.key` names them. `run` gets the index of the one that was pressed. */
  keys: string[];
  does: string;
  /** Left out for a key that the browser, a form or a part of the page handles. */
  run?(index: number): void;
  /** Holding the key down does not repeat it. */
  once?: boolean;
}

function isForPage({ target, ctrlKey, metaKey, altKey, defaultPrevented }: KeyboardEvent): boolean {
  const typing = target instanceof Element && target.matches('textarea, select, input:not([type="checkbox"])');
  const covered = document.querySelector('[role="dialog"], [role="menu"]');
  return !(typing || covered || ctrlKey || metaKey || altKey || defaultPrevented);
}

function keyName(key: string): string {
  if (key === 'ArrowDown' || key === 'ArrowUp') return key === 'ArrowDown' ? '↓' : '↑';
  if (/^[A-Z]$/.test(key)) return `Shift ${key}`;
  return key.length === 1 ? key.toUpperCase() : key;
}

export function useShortcuts(shortcuts: Shortcut[]): void {
  useWindowEvent('keydown', (event) => {
    const shortcut = shortcuts.find(({ keys }) => keys.includes(event.key));
    if (!shortcut?.run || !isForPage(event)) return;
    event.preventDefault();
    if (!(shortcut.once && event.repeat)) shortcut.run(shortcut.keys.indexOf(event.key));
  });
}

/** Handles a page's keyboard shortcuts, and renders the button that lists them. */
export function Shortcuts({ shortcuts }: { shortcuts: (Shortcut | false)[] }): ReactNode {
  const [listed, setListed] = useState(false);
  const all = [...shortcuts, { keys: ['?'], does: 'Show this list', run: () => setListed(true) }].filter(
    (one) => one !== false,
  );

  useShortcuts(all);

  return (
    <>
      <ActionIcon
        className="keyboard-only"
        variant="subtle"
        color="gray"
        size={30}
        aria-label="Keyboard shortcuts"
        title="Keyboard shortcuts (?)"
        onClick={() => setListed(true)}
      >
        <Keyboard size={16} color="var(--dimmed)" />
      </ActionIcon>
      {listed && (
        <Dialog title="Keyboard shortcuts" onClose={() => setListed(false)}>
          <Stack gap="xs">
            {all.map(({ keys, does }) => (
              <Group key={does} gap={4}>
                <span style={{ flex: 1 }}>{does}</span>
                {keys.map((key) => (
                  <Kbd key={key} c="var(--neutral)">
                    {keyName(key)}
                  </Kbd>
                ))}
              </Group>
            ))}
          </Stack>
        </Dialog>
      )}
    </>
  );
}

export function KeyHint({ children }: { children: string }): ReactNode {
  return <kbd className="key-hint" data-key={children} aria-hidden />;
}
