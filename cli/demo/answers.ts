import { composeIBAN } from 'ibantools';
import type { Answers, Client, Submission } from '../../client/index.js';
import { specimenPdf, specimenPng } from './specimens.js';

/** Belgian numbers end in a remainder by 97, so valid ones are easy to make up. */
export function belgianNumbers(serial: number): { enterprise: string; iban: string | null } {
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  const [enterprise, account] = [9_999_000 + serial, 9_990_000_000 + serial];
  return {
    enterprise: `0${enterprise}${twoDigits(97 - (enterprise % 97))}`,
    iban: composeIBAN({ countryCode: 'BE', bban: `${account}${twoDigits(account % 97 || 97)}` }),
  };
}

export const vatNumberOf = (serial: number): string => `BE${belgianNumbers(serial).enterprise}`;

/** The specimens' fonts have Latin letters only. */
export function legalNameOf({ businessName, slug }: Submission): string {
  return `${/^[ -\xff]+$/.test(businessName) ? businessName : slug} BV`;
}

export async function upload({ files }: Client, name: string, content: Buffer): Promise<string[]> {
  return [(await files.upload(new Blob([new Uint8Array(content)]), { name })).id];
}

/** All that the preset `eu-trader` asks of a company, with documents that agree with it. */
export async function euTraderAnswers(
  applicant: Client,
  business: Submission,
  serial: number,
  { hasExtract } = { hasExtract: true },
): Promise<Answers> {
  const { enterprise, iban } = belgianNumbers(serial);
  const legalName = legalNameOf(business);
  const address = { line1: `Specimenstraat ${serial}`, postalCode: '1000', city: 'Brussels', country: 'BE' };
  const expiresOn = `${new Date().getUTCFullYear() + 3}-06-30`;
  const card = specimenPng({
    title: 'Identity card',
    fields: { Name: 'Specimen', Nationality: 'Belgian', Number: `000-${1_000 + serial}`, 'Valid until': expiresOn },
  });
  const extract = specimenPdf(
    {
      title: 'Extract from the trade register',
      fields: { Name: legalName, Number: enterprise, Seat: `${address.line1}, 1000 Brussels`, Status: 'Active' },
    },
    { title: 'Representation', fields: { Director: 'Specimen', Powers: 'May represent the company alone' } },
  );
  return {
    legalForm: 'company',
    legalName,
    address,
    email: business.businessEmail,
    phone: `+32 2 555 01 ${10 + serial}`,
    tradeRegister: 'Crossroads Bank for Enterprises',
    registrationNumber: enterprise,
    taxId: { country: 'BE', value: enterprise },
    vatId: vatNumberOf(serial),
    iban,
    identityDocument: { fileIds: await upload(applicant, 'identity-card.png', card), expiresOn },
    ...(hasExtract && { registerExtract: { fileIds: await upload(applicant, 'register-extract.pdf', extract) } }),
    selfCertification: true,
  };
}
