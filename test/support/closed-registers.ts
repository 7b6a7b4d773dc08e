/** `fetch` refuses port 9 without connecting, so whatever runs with these settings cannot call a real register, or a list's publisher. */
export const closedRegisters = {
  VIES_URL: 'http://127.0.0.1:9',
  COMPANIES_HOUSE_URL: 'http://127.0.0.1:9',
  FRENCH_REGISTER_URL: 'http://127.0.0.1:9',
  SANCTIONS_URL_OFAC: 'http://127.0.0.1:9',
  SANCTIONS_URL_OFAC_NON_SDN: 'http://127.0.0.1:9',
  SANCTIONS_URL_EU: 'http://127.0.0.1:9',
  SANCTIONS_URL_UK: 'http://127.0.0.1:9',
  SANCTIONS_URL_UN: 'http://127.0.0.1:9',
};
