import { choiceCookie } from '../../domain/languages/page-setup.js';
import type { Catalog } from '../../domain/languages/translator.js';
import { setup } from '../data/setup.js';
import { language, setCatalogs } from './translate.js';

const yearSeconds = 365 * 86_400;

let isConsole = false;

function keepChoice(chosen: string): void {
  document.cookie = `${choiceCookie}=${chosen}; Path=/; Max-Age=${yearSeconds}; SameSite=Lax`;
}

export async function switchTo(chosen: string): Promise<void> {
  if (chosen !== language()) {
    const response = await fetch(`/app/messages/${chosen}`);
    setCatalogs((await (response.ok ? response.json() : Promise.reject(new Error(response.statusText)))) as Catalog[]);
  }
  keepChoice(chosen);
}

/** Staff get the console, which is English. For anyone else, their account's choice comes before this browser's. */
export async function followAccount(account: { isStaff: boolean; chosen?: string | null } | null): Promise<void> {
  const isStaff = account?.isStaff ?? false;
  if (isStaff !== isConsole) setCatalogs(isStaff ? setup.english : setup.catalogs);
  isConsole = isStaff;
  const chosen = setup.offered.find((each) => each === account?.chosen);
  // A page in the browser's language is better than none.
  if (chosen && !isStaff) await switchTo(chosen).catch(() => undefined);
}

export function mayChooseLanguage(): boolean {
  return !isConsole;
}

/** The languages to look for in a policy, which may have some that the pages lack. */
export function wantedLanguages(): string[] {
  const isSettled = isConsole || document.cookie.includes(`${choiceCookie}=`);
  return [...(isSettled ? [] : navigator.languages), language(), ...(isConsole ? [] : [setup.defaultLanguage])];
}
