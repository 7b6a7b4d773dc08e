import countries from 'i18n-iso-countries';
import { getCountries, getCountryCallingCode } from 'libphonenumber-js/max';
import { refuseInEnglish } from '../policy/types/answer-type.js';
import { countryCodes } from '../policy/types/contact/country.js';
import { knownLanguages, textIn } from './cells.js';
import { folded } from './columns.js';
import type { Cell } from './import.js';

/** What people write, and neither ISO nor Unicode's CLDR lists. */
const everydayNames: Partial<Record<string, string[]>> = {
  AT: ['Oesterreich'],
  BN: ['Brunei'],
  BO: ['Plurinational State of Bolivia'],
  CD: ['DR Congo', 'DRC'],
  CN: ['PRC', 'Mainland China'],
  CV: ['Cabo Verde'],
  DE: ['Federal Republic of Germany', 'Bundesrepublik Deutschland', 'BRD'],
  GB: [
    'Britain',
    'England',
    'Scotland',
    'Wales',
    'Northern Ireland',
    'United Kingdom of Great Britain and Northern Ireland',
  ],
  GR: ['EL'],
  HK: ['Hong Kong SAR'],
  IE: ['Republic of Ireland', 'Éire'],
  KP: ['Korea', "Democratic People's Republic of Korea"],
  KR: ['Korea'],
  MK: ['Macedonia'],
  MM: ['Burma'],
  MO: ['Macau', 'Macao SAR'],
  NL: ['Holland'],
  SK: ['Slovak Republic'],
  SZ: ['Swaziland'],
  TL: ['East Timor'],
  VA: ['Vatican', 'Holy See'],
  VE: ['Bolivarian Republic of Venezuela'],
  XK: ['XKX'],
};

const fillers = new Set(['the', 'of', 'and', 'und', 'et', 'y']);

/** Without fillers and the order of the words, so that "Korea, Republic of" and "Bosnia & Herzegovina" are found. */
function wordsKey(name: string): string {
  const words = name.split(/[\s,()&-]+/).map(folded);
  return words
    .filter((word) => word && !fillers.has(word))
    .map((word) => (word === 'st' ? 'saint' : word))
    .sort()
    .join(' ');
}

const cldrNames = (code: string, language: string): string[] =>
  (['long', 'short'] as const).map(
    (style) => new Intl.DisplayNames([language, 'en'], { type: 'region', style }).of(code) ?? code,
  );

function namesOf(code: string): string[] {
  const ownLanguage = new Intl.Locale('und', { region: code }).maximize().language;
  return [
    countries.alpha2ToAlpha3(code) ?? code,
    ...knownLanguages.flatMap((language) => countries.getName(code, language, { select: 'all' }) ?? []),
    ...[...knownLanguages, ownLanguage].flatMap((language) => cldrNames(code, language)),
    ...(everydayNames[code] ?? []),
  ];
}

function indexOfNames(): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>();
  const add = (key: string, code: string): unknown => index.set(key, (index.get(key) ?? new Set<string>()).add(code));
  // 380 is Italy's number in ISO 3166, and Ukraine's on the telephone.
  const callingCodes = new Set<string>(getCountries().map((country) => getCountryCallingCode(country)));
  for (const code of countryCodes) {
    const keys = namesOf(code).flatMap((name) => [folded(name), wordsKey(name)]);
    // Andorra's code AND is a filler, and leaves an empty key that any punctuation would find.
    for (const key of keys.filter(Boolean)) add(key, code);
    const number = countries.alpha2ToNumeric(code);
    if (number && !callingCodes.has(number)) add(number, code);
  }
  // The French for the United States, É.-U., folds to this.
  index.delete('eu');
  return index;
}

/** Made on first use, so that a process which imports nothing does not start more slowly. */
let codesByName: Map<string, Set<string>> | undefined;

/** Gives the two-letter code, or else the text, for the answer's type to refuse. */
export function countryIn(cell: Cell): string {
  const text = textIn(cell);
  if (text.length > 100 || countryCodes.includes(text.toUpperCase())) return text;
  codesByName ??= indexOfNames();
  const [code, another] = codesByName.get(folded(text)) ?? codesByName.get(wordsKey(text)) ?? [];
  if (another) refuseInEnglish('invalid_value', `This country is ambiguous. Write ${code} or ${another}.`);
  return code ?? text;
}
