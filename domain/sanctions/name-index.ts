import { type PartyType, partyTypes } from '../policy/sanctions-lists.js';
import type { ListEntry } from './entry.js';
import { CandidateIndex } from './matching/candidates.js';
import { readName } from './matching/names.js';
import { partsOf } from './matching/parts.js';
import { type ListedName, type Scored, scoreName, type SoughtName } from './matching/scoring.js';
import { WordIndex } from './matching/word-index.js';

/** The least score of a hit. `docs/sanctions-matching.md` says what a higher or a lower one would cost. */
export const hitThreshold = 0.8;

/** Somebody to look for. Without a type, it may be a person or an organization. */
export interface Query {
  name: string;
  type?: PartyType | null;
  /** `1968-03-14`, `1968-03` or `1968`. */
  born?: string | null;
}

export interface Match {
  entry: ListEntry;
  /** The entry's name or alias that is most like the query's. */
  matchedName: string;
  /** From the threshold to 1. */
  score: number;
  /** Whole sentences. None quotes the query's name or birth date, which may be sensitive answers. */
  reasons: string[];
}

/** Up to this many entries, comparing a name with each is quicker than looking up its candidates. */
const fewEntries = 8;

const inOrder = (one: string, other: string): number => (one < other ? -1 : one > other ? 1 : 0);
const isAlias = ({ listed }: Scored): number => Number(listed.written !== listed.entry.name);

const bestFirst = (one: Scored, other: Scored): number =>
  other.score - one.score ||
  isAlias(one) - isAlias(other) ||
  inOrder(one.listed.entry.id, other.listed.entry.id) ||
  inOrder(one.listed.written, other.listed.written) ||
  inOrder(one.listed.type, other.listed.type);

/** The names of one list. */
export class NameIndex {
  private readonly words = new WordIndex();
  private readonly candidates: Record<PartyType, CandidateIndex<ListedName>> = {
    person: new CandidateIndex(this.words),
    organization: new CandidateIndex(this.words),
  };
  private readonly namesById = new Map<string, ListedName[]>();

  /** Only the benchmark gives another threshold. */
  constructor(private readonly threshold: number = hitThreshold) {}

  add(entry: ListEntry): void {
    const names = [{ name: entry.name, isWeak: false }, ...entry.aliases].flatMap(({ name: written, isWeak }) =>
      (entry.type ? [entry.type] : partyTypes).map((type): ListedName => {
        const { words, main, surname, aside } = readName(written, type, this.words.add);
        return { type, words, main, surname, aside, entry, written, isWeak };
      }),
    );
    for (const name of names) if (name.words.length > 0) this.candidates[name.type].add(name);
    this.words.countEntry(names.flatMap(({ words }) => words));
    // A copy has no spare room, which `flatMap` leaves in each array.
    this.namesById.set(entry.id, names.slice());
  }

  /** Best first. `among` narrows the search to the entries with those ids, and changes no score. */
  search(query: Query, among?: ReadonlySet<string>): Match[] {
    const like = this.words.cachedLike();
    const hits = this.readingsOf(query).flatMap((sought) => {
      if (among && among.size <= fewEntries && this.score(sought, this.namesOf(among, sought.type)).length === 0)
        return [];
      const candidates = this.candidates[sought.type].find(sought, like);
      return this.score(sought, among ? candidates.filter(({ entry }) => among.has(entry.id)) : candidates);
    });
    const matches = new Map<ListEntry, Match>();
    for (const { listed, score, reasons } of hits.sort(bestFirst)) {
      const { entry, written } = listed;
      if (!matches.has(entry)) matches.set(entry, { entry, matchedName: written, score, reasons });
    }
    return [...matches.values()];
  }

  private readingsOf({ name, type, born = null }: Query): SoughtName[] {
    const read = (text: string, as: PartyType, isPart: boolean): SoughtName => ({
      ...readName(text, as, this.words.read),
      isTypeKnown: Boolean(type),
      isPart,
      born,
    });
    return (type ? [type] : partyTypes)
      .flatMap((as) => [read(name, as, false), ...partsOf(name, as).map((part) => read(part, as, true))])
      .filter(({ words }) => words.length > 0);
  }

  private namesOf(ids: ReadonlySet<string>, type: PartyType): ListedName[] {
    return [...ids].flatMap((id) => this.namesById.get(id) ?? []).filter((name) => name.type === type);
  }

  private score(sought: SoughtName, names: ListedName[]): Scored[] {
    return names.flatMap((listed) => scoreName(sought, listed, this.words.rarityOf, this.threshold) ?? []);
  }
}
