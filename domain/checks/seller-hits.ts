import { randomUUID } from 'node:crypto';
import type { Check, ListVersion } from '../policy/checks.js';
import { identityOfEntry } from '../sanctions/entry.js';
import type { Hit, HitDecision, HitRecord } from '../sanctions/hit.js';
import { identityOfParty, keyOfParty, masked, type NamedParty, partiesIn } from '../sanctions/party.js';
import { hitsOn, type IndexedList } from '../sanctions/search.js';
import type { CheckRun } from './run.js';
import { isScreening, screened, withHits } from './screening.js';

// A seller's hits, which its application, its vendor and the vendor's proposals share. That is how a dismissal lasts.

export interface SellerHits {
  /** All its check runs, of any provider. */
  runs: CheckRun[];
  hits: HitRecord[];
}

export interface ScreeningContext {
  /** Those that are loaded. */
  lists: (IndexedList & { version: ListVersion })[];
  labelOf(key: string): string;
  now: number;
}

const partiesOf = ({ check, inputs }: CheckRun): NamedParty[] => partiesIn(check.parties ?? [], inputs ?? {});

const keyOf = ({ wholeParty, list, entryId }: HitRecord): string =>
  JSON.stringify([identityOfParty(wholeParty), list, entryId]);

/** Gives the function that tells whether a hit is about one of the run's parties and lists. */
function isAbout(run: CheckRun): (hit: HitRecord) => boolean {
  const parties = new Set(partiesOf(run).map(({ whole }) => identityOfParty(whole)));
  return ({ wholeParty, list }) => parties.has(identityOfParty(wholeParty)) && Boolean(run.check.lists?.includes(list));
}

/** A seller cannot get rid of a confirmed hit by changing the name, unless that name was only ever proposed. */
function staysWith({ lists = [] }: Check, hit: HitRecord): boolean {
  return hit.state === 'confirmed' && lists.includes(hit.list) && !hit.isProposed;
}

function newHit(run: CheckRun, party: NamedParty, { name, ...hit }: Hit, { labelOf }: ScreeningContext): HitRecord {
  return {
    ...hit,
    id: randomUUID(),
    state: 'open',
    party: party.shown,
    wholeParty: party.whole,
    partyLabel: labelOf(party.whole.key),
    isProposed: run.subject === 'proposal',
    decision: null,
    revision: 1,
  };
}

/** A dismissal ends when the entry's names or birth dates change. */
function foundAgain(earlier: HitRecord, found: HitRecord): HitRecord {
  const { id, state, decision, revision } = earlier;
  const again = { ...found, id, state, decision, revision, isProposed: earlier.isProposed && found.isProposed };
  if (identityOfEntry(earlier.entry) === identityOfEntry(found.entry)) return again;
  return { ...again, state: state === 'dismissed' ? 'open' : state, revision: revision + 1 };
}

/** The first for each key, since one name may be given twice, as the business name and as the legal name. */
function findHits(run: CheckRun, lists: IndexedList[], context: ScreeningContext): Map<string, HitRecord> {
  const found = partiesOf(run).flatMap((party) =>
    hitsOn(lists, party.whole).map((hit) => newHit(run, party, hit, context)),
  );
  return new Map(found.reverse().map((hit) => [keyOf(hit), hit]));
}

/** The policy may have made an answer sensitive since the hit was found. */
function maskedAnew(hit: HitRecord, runs: CheckRun[]): HitRecord {
  const definitions = runs
    .flatMap(({ check }) => check.parties ?? [])
    .filter((each) => keyOfParty(each) === hit.party.key);
  return {
    ...hit,
    party: masked(
      hit.party,
      definitions.flatMap(({ sensitive }) => sensitive),
    ),
  };
}

export function screenSeller({ runs, hits: stored }: SellerHits, context: ScreeningContext): SellerHits {
  const hits = new Map(stored.map((hit) => [keyOf(hit), hit]));

  function screen(run: CheckRun): CheckRun {
    const { check } = run;
    const lists = context.lists.filter(({ list }) => check.lists?.includes(list));
    const found = findHits(run, lists, context);
    for (const [key, hit] of found) hits.set(key, hits.has(key) ? foundAgain(hits.get(key) as HitRecord, hit) : hit);
    // An open hit waits for a person, also if its entry has left the list.
    const isAboutRun = isAbout(run);
    const own = [...hits]
      .filter(([key, hit]) => found.has(key) || staysWith(check, hit) || (hit.state !== 'dismissed' && isAboutRun(hit)))
      .map(([, hit]) => hit);
    const versions = lists.map(({ version }) => version);
    return screened(run, own, versions, context.now);
  }
  const after = runs.map((run) => (isScreening(run.check) ? screen(run) : run));
  return { runs: after, hits: [...hits.values()].map((hit) => maskedAnew(hit, runs)) };
}

export function withDecision({ runs, hits: stored }: SellerHits, hit: HitRecord, decision: HitDecision): SellerHits {
  const isInForce = runs.some((run) => run.subject !== 'proposal' && isAbout(run)(hit));
  const decided = { ...hit, state: decision.state, decision, isProposed: hit.isProposed && !isInForce };
  const hits = stored.map((each) => (each === hit ? decided : each));

  function follow(run: CheckRun): CheckRun {
    const { check } = run;
    const isOwn = (each: HitRecord): boolean =>
      Boolean(check.hits?.some(({ id }) => id === each.id)) ||
      staysWith(check, each) ||
      (each === decided && each.state === 'confirmed' && isAbout(run)(each));
    return check.hits && isOwn(decided) ? withHits(run, hits.filter(isOwn)) : run;
  }
  return { runs: runs.map(follow), hits };
}
