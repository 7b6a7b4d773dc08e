import { type Flag, type FlagCode, flagCodes, flagMessages, type Match } from '../policy/flags.js';
import { holdsMask } from '../policy/types/answer-type.js';
import type { Contact, KeyKind } from './keys.js';
import { isSameName, isSimilarName, type Name, readName } from './names.js';
import { samePhone } from './phones.js';
import { isSimilarByRareWords } from './rarity.js';

/** How another application, or the vendor that it became, was found. */
export type Link = Exclude<KeyKind, 'word'> | 'team' | 'rejected' | 'slug_wanted' | 'slug_taken';

export interface Candidate extends Omit<Match, 'field'> {
  link: Link;
  /** For an answer: where this application has it, and how it may be shown there. */
  field: string | null;
  ownValue: string | null;
  /** The applicant made it, or owns its vendor. */
  isOwn: boolean;
  isSuspended: boolean;
}

/** All that an application's flags follow from. */
export interface FlagFacts extends Pick<Contact, 'businessName' | 'businessPhone'> {
  id: string;
  userId: string;
  isBanned: boolean;
  /** The organization that has its slug. */
  slugHolderId: string | null;
  /** Oldest first. */
  candidates: Candidate[];
  /** The keys of those phrases of its name that many names have. */
  commonKeys: string[];
}

const maxRelated = 20;

const fields: Partial<Record<Link, string>> = {
  name: 'businessName',
  email: 'businessEmail',
  phone: 'businessPhone',
  business_address: 'businessEmail',
  sign_in_address: 'applicant',
  team: 'applicant',
  rejected: 'applicant',
  slug_wanted: 'slug',
  slug_taken: 'slug',
};

const codes = {
  email: 'same_email',
  answer: 'same_answer',
  document: 'same_document',
  unique_document: 'same_document',
  team: 'linked_to_suspended',
  business_address: 'linked_to_suspended',
  sign_in_address: 'linked_to_suspended',
  rejected: 'earlier_rejections',
  slug_wanted: 'slug_wanted',
  slug_taken: 'slug_taken',
} as const;

/** Equal keys only make two names or phones candidates. This compares them. */
function comparer({
  businessName,
  businessPhone,
  commonKeys,
}: FlagFacts): (candidate: Candidate) => FlagCode | undefined {
  let own: Name | undefined;
  function compareName(typed: string, isSuspended: boolean): FlagCode | undefined {
    if (typed === businessName) return 'same_name';
    const other = readName(typed);
    own ??= readName(businessName);
    if (isSameName(own, other)) return 'same_name';
    // Anyone can make a phrase common by applying with it a few times, so that cuts no tie to a suspended vendor.
    const isSimilar = isSimilarByRareWords(own, other, commonKeys) || (isSuspended && isSimilarName(own, other));
    return isSimilar ? 'similar_name' : undefined;
  }
  return ({ link, value, isSuspended }) => {
    if (link === 'name') return compareName(value ?? '', isSuspended);
    if (link === 'phone') return samePhone(businessPhone, value ?? '') ? 'same_phone' : undefined;
    return codes[link];
  };
}

const aboutOthersOnly: Link[] = ['name', 'email', 'phone'];
const tiesToVendor: Link[] = ['name', 'email', 'phone', 'answer', 'unique_document'];

function matchOf({ applicationId, vendorId, businessName, status, link, field, value, ownValue }: Candidate): Match {
  // The other's plain answer would give away this application's sensitive one.
  const shown = ownValue !== null && holdsMask(ownValue) ? ownValue : value;
  return { applicationId, vendorId, businessName, status, field: field ?? fields[link] ?? link, value: shown };
}

function flagOf(code: FlagCode, all: Match[]): Flag {
  const idOf = ({ applicationId, vendorId }: Match): string =>
    (code === 'linked_to_suspended' && vendorId) || applicationId;
  const relatedIds = [...new Set(all.map(idOf))].slice(0, maxRelated);
  const byPlace = new Map(all.map((match) => [`${match.applicationId} ${match.field}`, match]));
  const matches = [...byPlace.values()].filter((match) => relatedIds.includes(idOf(match)));
  return { code, message: flagMessages[code], relatedIds, matches };
}

export function flagsFrom(facts: FlagFacts, readerId?: string): Flag[] {
  const compare = comparer(facts);
  const found = new Map<FlagCode, Match[]>();
  const add = (code: FlagCode, match: Match): void => void found.set(code, [...(found.get(code) ?? []), match]);
  for (const candidate of facts.candidates) {
    const { link, isOwn, isSuspended } = candidate;
    const code = compare(candidate);
    if (!code) continue;
    const isOnlyATie = code === 'linked_to_suspended';
    if (isSuspended && (isOnlyATie || tiesToVendor.includes(link))) add('linked_to_suspended', matchOf(candidate));
    if (!isOnlyATie && !(isOwn && aboutOthersOnly.includes(link))) add(code, matchOf(candidate));
  }
  // A vendor that has been renamed may have both.
  const sameNames = new Set(found.get('same_name')?.map(({ applicationId }) => applicationId));
  found.set(
    'similar_name',
    found.get('similar_name')?.filter(({ applicationId }) => !sameNames.has(applicationId)) ?? [],
  );

  const statedIds: Partial<Record<FlagCode, string[]>> = {
    slug_taken: facts.slugHolderId ? [facts.slugHolderId] : [],
    own_application: facts.userId === readerId ? [facts.id] : [],
    applicant_banned: facts.isBanned ? [facts.id] : [],
  };
  return flagCodes
    .filter((code) => (statedIds[code] ?? found.get(code))?.length)
    .map((code) => flagOf(code, found.get(code) ?? []))
    .map((flag) => ({ ...flag, relatedIds: statedIds[flag.code] ?? flag.relatedIds }));
}
