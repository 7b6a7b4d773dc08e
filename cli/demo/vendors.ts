import type { Client } from '../../client/index.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { ownerEmailOf, type Sample, serialOf, signIn } from './accounts.js';
import { belgianNumbers, upload } from './answers.js';
import { demoBusinesses } from './businesses.js';
import { specimenPdf } from './specimens.js';

/** YAML that continues the list of requirements at the end of the preset `eu-trader`. */
export const demoVendorTerms = `
  # The demo adds this requirement, and all that follows.
  - key: licence
    type: document
    section: Payout and identity
    label: { en: Trading licence, de: Gewerbeerlaubnis, fr: Licence commerciale, es: Licencia comercial }
    required: false
    expires: true

vendors:
  remindBefore: 30d
  grace: 14d
  onLapse: suspend
  recertifyEvery: 365d
  closingNotice: 30d
`;

/** Takes the approved samples through `demoVendorTerms`, and gives a line of output for each. */
export async function addVendorSamples(settings: Settings, reviewer: Client, password: string): Promise<string[]> {
  const ownerOf = (sample: Sample): Promise<Client> => signIn(settings, ownerEmailOf(sample), password);
  const { vendors, vendorRequirements } = reviewer;

  const payee = await ownerOf('approvedTwice');
  const proposing = await payee.profile.propose({ answers: { iban: belgianNumbers(serialOf('suspended')).iban } });
  const { flags } = await vendors.get(proposing.id);
  const newName = 'Harbour Coffee Roasters';
  const renaming = await (await ownerOf('approved')).profile.propose({ businessName: newName });

  const licensee = await ownerOf('clean');
  const expiresOn = new Date(Date.now() + 20 * 86_400_000).toISOString().slice(0, 10);
  const fields = { Holder: demoBusinesses.clean.businessName, 'Valid until': expiresOn };
  const fileIds = await upload(licensee, 'trading-licence.pdf', specimenPdf({ title: 'Trading licence', fields }));
  const { id, revision } = await licensee.profile.propose({ answers: { licence: { fileIds, expiresOn } } });
  await vendorRequirements.accept(id, 'licence', { revision });
  const message = 'A letter to this address came back. Please check it.';
  const asked = await vendorRequirements.request(id, 'address', { message });
  const due = asked.requirements.filter((each) => each.due).map(({ label }) => label);

  const { id: closingId } = await (await ownerOf('amended')).profile.get();
  const closing = await vendors.close(closingId, { reason: 'We are leaving the trade in second-hand goods.' });

  return [
    `A changed payout account: ${proposing.businessName} proposes that of the suspended ${demoBusinesses.suspended.businessName}.`,
    `  It raises ${flags.map(({ code }) => code).join(', ')}, and the old account stays in force.`,
    `A new name: ${renaming.businessName} would like to be ${newName}.`,
    `An expiry and a request: ${asked.businessName} has a licence valid until ${expiresOn}. Due are ${due.join(' and ')}.`,
    `  Its owner is ${ownerEmailOf('clean')}.`,
    `A closing: ${closing.businessName} is under notice until ${closing.closesAt?.slice(0, 10)}.`,
  ];
}
