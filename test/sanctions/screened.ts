import type { ListEntry } from '../../domain/sanctions/entry.js';
import { type LoadMode, loadList } from '../../services/sanctions/lists.js';
import { approved, checkOf } from '../checks/checked.js';
import { publish } from '../policy/marketplace.js';
import { eventually } from '../support/eventually.js';
import { newName, newWord } from './names.js';

const owner = [
  { key: 'name', type: 'text', label: 'Name' },
  { key: 'born', type: 'date', label: 'Date of birth', sensitive: true, required: false },
];
export const requirements = [
  { key: 'legalName', type: 'text', label: 'Legal name', required: false },
  { key: 'owners', type: 'group', label: 'Owners', fields: owner, required: false },
  { key: 'website', type: 'url', label: 'Website', required: false },
];

export const screeningOn = (...lists: string[]) => ({
  key: 'sanctions',
  label: 'Sanctions lists',
  provider: 'sanctions',
  lists,
  onFail: 'hold',
  parties: [
    { name: 'businessName', type: 'organization' },
    { name: 'legalName' },
    { each: 'owners', name: 'name', born: 'born', type: 'person' },
  ],
});

export { newName, newWord };

export function entry(name = newName(), more: Partial<ListEntry> = {}): ListEntry {
  return { id: newWord(), type: 'person', name, aliases: [], births: [], nationalities: [], programmes: [], ...more };
}

export const load = ({ db }, list: string, entries: ListEntry[], mode: LoadMode = 'force', publishedAt = null) =>
  db.transaction((tx) => loadList(tx, list, { entries, publishedAt }, mode));

export const listsOf = (app, query = '') => app.reviewer.must(app.reviewer.get(`/admin/sanctions/lists${query}`));

/** Loads a version, and waits until every seller has been screened against it. */
export async function loadAndScreen(app, list: string, entries: ListEntry[]) {
  await load(app, list, entries);
  return eventually(async () => (await listsOf(app)).find((each) => each.list === list && each.screenedAt) ?? false);
}

/** Publishes a policy that screens against a new list, and gives the function that loads a version of that. */
export async function screenAgainst(app, entries: ListEntry[], policy: object = {}) {
  const list = newWord();
  await load(app, list, entries);
  await publish(app, { requirements, checks: [screeningOn(list)], ...policy });
  return Object.assign((next: ListEntry[]) => loadAndScreen(app, list, next), { list });
}

export const ownedBy = (...names: string[]) => ({ owners: names.map((name) => ({ name })) });

/** A pending application, once its screening has a result. */
export async function screenedApplication(app, answers: object, fields?: object) {
  const application = await app.apply({ ...fields, answers });
  return { ...application, check: await checkOf(app, application, 'sanctions') };
}

export const screenedVendor = async (app, answers: object) => approved(app, await screenedApplication(app, answers));

/** Of an application or a vendor. */
export const hitsOf = (app, { id, applicationId = id }, query = '') =>
  app.reviewer.must(app.reviewer.get(`/admin/sanctions/hits?applicationId=${applicationId}${query}`));

export const decide = (staff, { id }, action: 'dismiss' | 'confirm', body: object = {}) =>
  staff.post(`/admin/sanctions/hits/${id}/${action}`, { reason: 'Compared with the passport.', ...body });
