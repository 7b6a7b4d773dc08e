import type { StoredHit } from '../../client/index.js';
import { readOwnList } from '../../files/spreadsheets/own-list.js';
import { loadList } from '../../services/sanctions/lists.js';
import { applyWithIdentity, onceChecked, onceDecided, type Stage } from './applying.js';
import { waitFor } from './waiting.js';

const list = 'demo';

/** An entry of the `checks` in the demo's policy. */
export const demoScreening = `
  # The list "${list}" is made up. A real policy would name [eu, un], and screen the owners too.
  - key: sanctions
    label: Sanctions (made-up list)
    provider: sanctions
    lists: [${list}]
    onFail: hold
    parties: [{ name: businessName, type: organization }, { name: legalName, born: dateOfBirth }]
`;

const firstVersion = `id,name,type,aliases
D-1,Karavan Azimuth Export LLC,organization,Азимут Караван Экспорт; Azimuth Caravan
D-2,Kestrel Marrowgate Limited,organization,
D-3,Specimen Freight Holdings,organization,
`;
const secondVersion = `${firstVersion}D-4,Vellichor Lanterns SA,organization,Vellichor Lamps\n`;

export async function loadDemoList({ db }: Pick<Stage, 'db'>, csv = firstVersion): Promise<void> {
  const content = await readOwnList(Buffer.from(csv));
  await db.transaction((tx) => loadList(tx, list, content, 'force'));
}

async function hitOf({ reviewer }: Stage, applicationId: string): Promise<StoredHit> {
  const { data } = await waitFor(
    'a hit',
    () => reviewer.sanctions.hits({ applicationId }),
    ({ data }) => data.length,
  );
  // The business name and the legal name can have equally good hits, which come in no fixed order.
  return data.toSorted((one, other) => one.party.name.localeCompare(other.party.name))[0] as StoredHit;
}

const describe = ({ party, name, score }: StoredHit): string => `${party.name} is like the listed ${name} (${score})`;

/** Adds sellers with a hit, and gives lines for what became of each. */
export async function addScreenedSamples(stage: Stage): Promise<string[]> {
  const { sanctions, vendors } = stage.reviewer;
  const listed = await onceChecked(stage, await applyWithIdentity(stage, 'listed'));
  const open = await hitOf(stage, listed.id);

  const namesake = await hitOf(stage, await applyWithIdentity(stage, 'namesake'));
  // Its business name and its legal name each have a hit.
  for await (const { id } of sanctions.iterateHits({ applicationId: namesake.applicationId }))
    await sanctions.dismiss(id, { reason: 'The listed company is registered elsewhere, and has other owners.' });
  const cleared = await onceDecided(stage, namesake.applicationId);

  const { id, vendorId } = await onceDecided(stage, await applyWithIdentity(stage, 'listedLater'));
  await loadDemoList(stage, secondVersion);
  const later = await hitOf(stage, id);
  const { hold } = await vendors.get(vendorId ?? '');
  return [
    `An open hit: ${describe(open)}. No rule approves it, so it waits for you.`,
    `  ${open.reasons.join(' ')}`,
    `A dismissed hit: ${describe(namesake)}. A reviewer dismissed that, and it was ${cleared.status} by ${cleared.reviewedBy}.`,
    `A new version of the list: ${describe(later)}, which came after its approval.`,
    `  The vendor is on hold: ${hold?.reason}`,
  ];
}
