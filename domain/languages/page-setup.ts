import type { Catalog } from './translator.js';

/** Holds a choice that was made on a page, for the next page and for the account that then signs in. */
export const choiceCookie = 'vendor-onboarding-language';

export const productName = 'Vendor onboarding';

/** What the server writes into the page, so that its first paint is in the right name and language. */
export interface PageSetup {
  name: string | null;
  logoUrl: string | null;
  offered: string[];
  /** The page's language first. */
  catalogs: Catalog[];
  /** The console's. */
  english: Catalog[];
}
