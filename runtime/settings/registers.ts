import { fitsVies, splitVatNumber } from '../../domain/policy/registers.js';
import * as format from './formats.js';
import type { Format, SettingReader } from './reader.js';

/** The addresses have no trailing slash. */
export interface RegisterSettings {
  viesUrl: string;
  /** The marketplace's own VAT number, with its country. */
  viesRequester?: string;
  companiesHouseUrl: string;
  companiesHouseKey?: string;
  frenchRegisterUrl: string;
}

const viesNumber: Format<string> = {
  expected: 'a VAT number of an EU country or Northern Ireland, with its prefix, such as DE123456789',
  parse(text) {
    const { countryCode, vatNumber } = splitVatNumber(text);
    return fitsVies(text) ? countryCode + vatNumber : undefined;
  },
};

/** The key goes as the user of HTTP Basic, which ends at a colon. */
const apiKey: Format<string> = {
  ...format.matching(/^(?!.*:)[!-~]{1,200}$/, 'the API key alone, without spaces or a colon'),
  secret: true,
};

export function readRegisterSettings({ read }: SettingReader): RegisterSettings {
  return {
    viesUrl: read('VIES_URL', format.baseUrl) ?? 'https://ec.europa.eu/taxation_customs/vies/rest-api',
    viesRequester: read('VIES_REQUESTER', viesNumber),
    companiesHouseUrl: read('COMPANIES_HOUSE_URL', format.baseUrl) ?? 'https://api.company-information.service.gov.uk',
    companiesHouseKey: read('COMPANIES_HOUSE_KEY', apiKey),
    frenchRegisterUrl: read('FRENCH_REGISTER_URL', format.baseUrl) ?? 'https://recherche-entreprises.api.gouv.fr',
  };
}
