import { Menu, UnstyledButton } from '@mantine/core';
import { Check, Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../components/action.js';
import { api } from '../data/api.js';
import { queryClient, sessionKey } from '../data/query-client.js';
import { sessionQuery } from '../data/session.js';
import { setup } from '../data/setup.js';
import { mayChooseLanguage, switchTo } from './choice.js';
import { language, t } from './translate.js';

/** In the language itself, so that its speakers find it on any page. */
function nameOf(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}

async function choose(chosen: string): Promise<void> {
  if (await queryClient.ensureQueryData(sessionQuery)) await api.languages.choose(chosen);
  // A read of the session that began earlier would bring the old choice back.
  await queryClient.cancelQueries({ queryKey: sessionKey });
  await switchTo(chosen);
}

/** `compact` leaves the language's name out on a phone. */
export function LanguageMenu({ compact }: { compact?: boolean }): ReactNode {
  const { mutate } = useAction(choose);
  if (!mayChooseLanguage()) return null;
  const name = nameOf(language());
  return (
    <Menu position={compact ? 'bottom-end' : 'bottom'} width={180} shadow="md">
      <Menu.Target>
        <UnstyledButton className="language-button" data-compact={compact} aria-label={t('nav.language', { name })}>
          <Globe size={16} strokeWidth={1.75} />
          <span>{name}</span>
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        {setup.offered.map((tag) => (
          <Menu.Item
            key={tag}
            lang={tag}
            aria-current={tag === language()}
            rightSection={tag === language() && <Check size={15} />}
            onClick={() => mutate(tag)}
          >
            {nameOf(tag)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
