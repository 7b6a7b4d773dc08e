/** `fetch` refuses port 9 without connecting, so whatever runs with these settings cannot call a real register. */
export const closedRegisters = {
  VIES_URL: 'http://127.0.0.1:9',
  COMPANIES_HOUSE_URL: 'http://127.0.0.1:9',
  FRENCH_REGISTER_URL: 'http://127.0.0.1:9',
};
