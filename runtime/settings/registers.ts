import * as format from './formats.js';
import type { SettingReader } from './reader.js';

/** The addresses have no trailing slash. */
export interface RegisterSettings {
  viesUrl: string;
  /** The marketplace's own VAT number, with its country. */
  viesRequester?: string;
  companiesHouseUrl: string;
  companiesHouseKey?: string;
  frenchRegisterUrl: string;
}

export function readRegisterSettings({ read }: SettingReader): RegisterSettings {
  return {
    viesUrl: read('VIES_URL', format.baseUrl) ?? 'https://ec.europa.eu/taxation_customs/vies/rest-api',
    viesRequester: read('VIES_REQUESTER', format.anyText),
    companiesHouseUrl: read('COMPANIES_HOUSE_URL', format.baseUrl) ?? 'https://api.company-information.service.gov.uk',
    companiesHouseKey: read('COMPANIES_HOUSE_KEY', format.secretText(1, 200)),
    frenchRegisterUrl: read('FRENCH_REGISTER_URL', format.baseUrl) ?? 'https://recherche-entreprises.api.gouv.fr',
  };
}
