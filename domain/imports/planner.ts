import type { FieldError } from '../errors.js';
import { nameKey } from '../folding.js';
import { sha256 } from '../secrets.js';
import { maxSlugLength, toSlug } from '../text.js';
import { type Identity, mailboxOf } from './seller.js';

/** A vendor that is there, or that an earlier row of the file makes. */
export interface KnownVendor {
  /** Null while it is only planned. */
  id: string | null;
  slug: string;
  externalId: string | null;
  /** Null for one that release 0.7.0 has planned in a dry run. */
  isActive: boolean | null;
  /** As they are now and as they were at first, so that a renamed or sold shop is still known. */
  names: string[];
  ownerEmails: string[];
}

/** A user has at most one. */
export interface PendingApplication {
  id: string;
  applicantEmail: string;
  businessName: string;
  slug: string;
}

export type Placement = { existing: KnownVendor } | { slug: string } | { error: FieldError };

export const plainName = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ');
const keyOf = (ownerEmail: string, name: string): string => `${mailboxOf(ownerEmail)} ${plainName(name)}`;

/** In the order of choice. The last is as good as unique, so that a thousand shops of one name need no long search. */
export function slugsFor({ slug, businessName, ownerEmail, externalId = '' }: Identity): string[] {
  if (slug) return [slug];
  const stem = toSlug(businessName)
    .slice(0, maxSlugLength - 9)
    .replace(/-+$/, '');
  const unique = sha256(`${keyOf(ownerEmail, businessName)} ${externalId}`).slice(0, 8);
  return stem ? [stem, `${stem}-2`, `${stem}-3`, `${stem}-${unique}`] : [`vendor-${unique}`];
}

const refused = (field: string, message: string): Placement => ({
  error: { path: [field], code: 'invalid_value', message },
});

/** The vendors that some rows could collide with. It decides what becomes of each row, alike in a dry run and a real one. */
export class ImportPlanner {
  readonly #bySlug = new Map<string, KnownVendor>();
  readonly #byExternalId = new Map<string, KnownVendor>();
  readonly #byOwnerAndName = new Map<string, KnownVendor[]>();
  readonly #pendingByApplicant: Map<string, PendingApplication>;

  constructor(
    known: KnownVendor[],
    pending: PendingApplication[],
    private readonly reservedSlugs: ReadonlySet<string>,
    /** Asked for by a row of the file or a pending application, and so not to be derived. */
    private readonly wantedSlugs: ReadonlySet<string>,
  ) {
    for (const vendor of known) this.#add(vendor);
    this.#pendingByApplicant = new Map(pending.map((each) => [mailboxOf(each.applicantEmail), each]));
  }

  /** Notes a row's vendor, for the rows after it. */
  plan({ ownerEmail, businessName, externalId }: Identity, slug: string, isActive: boolean): void {
    this.#add({
      id: null,
      slug,
      externalId: externalId ?? null,
      isActive,
      names: [businessName],
      ownerEmails: [ownerEmail],
    });
  }

  #add(vendor: KnownVendor): void {
    this.#bySlug.set(vendor.slug, vendor);
    if (vendor.externalId) this.#byExternalId.set(vendor.externalId, vendor);
    for (const key of vendor.ownerEmails.flatMap((email) => vendor.names.map((name) => keyOf(email, name))))
      this.#byOwnerAndName.set(key, [...(this.#byOwnerAndName.get(key) ?? []), vendor]);
  }

  place(identity: Identity): Placement {
    const { ownerEmail, businessName, slug, externalId } = identity;
    const alike = this.#byOwnerAndName.get(keyOf(ownerEmail, businessName)) ?? [];
    const holder = externalId ? this.#byExternalId.get(externalId) : undefined;
    if (holder && alike.includes(holder)) return { existing: holder };
    if (holder) {
      // The message does not name the other vendor, since it would outlive that vendor's erasure.
      return refused(
        'externalId',
        'A vendor or an earlier row has this id, with another name or owner. An import changes no vendor.',
      );
    }

    // Two shops of one name and owner are told apart by a slug or an id.
    const existing = alike.find((each) => (slug ?? each.slug) === each.slug && !(externalId && each.externalId));
    return existing ? { existing } : (this.#alreadyApplied(identity) ?? this.#newSlug(identity));
  }

  /** Approving that application would give its owner the same shop twice. */
  #alreadyApplied({ ownerEmail, businessName, slug }: Identity): Placement | undefined {
    const pending = this.#pendingByApplicant.get(mailboxOf(ownerEmail));
    if (!pending || (nameKey(pending.businessName) !== nameKey(businessName) && pending.slug !== slug)) return;
    const message = `Its owner has applied for this business, and the application ${pending.id} is pending. Decide that first.`;
    return refused('businessName', message);
  }

  #newSlug(identity: Identity): Placement {
    if (identity.slug && this.reservedSlugs.has(identity.slug))
      return refused('slug', 'This slug is reserved. Choose another.');
    const isFree = (slug: string): boolean =>
      !this.#bySlug.has(slug) &&
      !this.reservedSlugs.has(slug) &&
      (slug === identity.slug || !this.wantedSlugs.has(slug));
    const slug = slugsFor(identity).find(isFree);
    return slug
      ? { slug }
      : refused('slug', 'This slug is taken by another vendor, or by an earlier row. Choose another.');
  }
}
