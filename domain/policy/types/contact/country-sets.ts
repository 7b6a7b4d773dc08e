const codes = (list: string): string[] => list.trim().split(/\s+/);

const EU = codes('AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK');

/** The sets that a policy may name, in `countries` and in its expressions. */
export const countrySets: Record<string, string[]> = { EU, EEA: [...EU, 'IS', 'LI', 'NO'].sort() };

/** By the address data of Google's libaddressinput. */
export const countriesWithoutPostalCodes = codes(`
  AE AG AO AQ AW BF BI BJ BO BQ BS BV BW BZ CD CF CG CI CK CM CW DJ DM ER FJ GA GD GH GM GQ GY HK JM KI KM KN KP LC
  LY ML MO MR MS MW NR NU PA PS QA RW SB SC SL SR SS ST SX SY TD TF TG TK TL TO TT TV UG VU WS YE ZW`);
