import type { Catalog } from './translator.js';

/** Holds a choice that was made on a page, for the next page and for the account that then signs in. */
export const choiceCookie = 'vendor-onboarding-language';

export const productName = 'Vendor onboarding';

/** All that follows from a marketplace's colour. */
export interface Palette {
  /** Ten, from light to dark. */
  shades: string[];
  darkWash: string;
  button: { fill: string; text: string; hover: string; lightEdge: string; darkEdge: string };
}

/** What the server writes into the page, so that its first paint is in the right brand and language. */
export interface PageSetup {
  name: string | null;
  logoUrl: string | null;
  palette: Palette | null;
  offered: string[];
  defaultLanguage: string;
  /** The page's language first. */
  catalogs: Catalog[];
  /** For the console, which is always English. */
  english: Catalog[];
}
