// What a policy must know of each built-in register. How each is asked is in `providers/`.

export interface RegisterTraits {
  /** As people know it, for the middle of a sentence. */
  title: string;
  /** How often we call it, over all workers. That is well under its limit, since calls bunch up on a busy machine. */
  callsPerSecond: number;
  /** Whether the register could know this answer. A number that is merely malformed counts, and is not found. */
  covers(number: string): boolean;
}

/** Greece is `EL`, and Northern Ireland `XI`. */
const viesCountries = 'AT BE BG CY CZ DE DK EE EL ES FI FR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK XI'.split(' ');

/** In capitals, without the spaces and punctuation that people type between its parts. */
export function compactNumber(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Cf}\p{Pd}.,:/]/gu, '');
}

export function splitVatNumber(typed: string): { countryCode: string; vatNumber: string } {
  const number = compactNumber(typed);
  return { countryCode: number.slice(0, 2).replace('GR', 'EL'), vatNumber: number.slice(2) };
}

/** By its country and form alone. Only VIES knows whether the number was ever issued. */
export function fitsVies(typed: string): boolean {
  const { countryCode, vatNumber } = splitVatNumber(typed);
  return viesCountries.includes(countryCode) && /^(?=.*\d\d)[\dA-Z+*]{2,12}$/.test(vatNumber);
}

export const registerTraits = {
  vies: {
    title: 'VIES',
    // VIES states no rate, so the limit of ten a second is ours. It refuses calls when too many are under way.
    callsPerSecond: 8,
    covers: (number) => viesCountries.includes(splitVatNumber(number).countryCode),
  },
  // It allows 600 calls in five minutes.
  'companies-house': { title: 'Companies House', callsPerSecond: 1.9, covers: () => true },
  // It allows seven calls a second.
  'french-register': { title: 'the French register', callsPerSecond: 5, covers: () => true },
} satisfies Record<string, RegisterTraits>;

export type RegisterName = keyof typeof registerTraits;
export const registerNames = Object.keys(registerTraits) as [RegisterName];

export const providerNames = ['external', ...registerNames, 'sanctions'] as const;
export type ProviderName = (typeof providerNames)[number];

export const isRegister = (provider?: unknown): provider is RegisterName => registerNames.includes(provider as never);

/** The service answers such a check itself. Any other is asked by an event, and answered through the API. */
export const isBuiltIn = (provider: ProviderName = 'external'): boolean => provider !== 'external';
