import { randomUUID } from 'node:crypto';
import { business } from '../../cli/http.js';
import { csvOf } from '../../imports/importing.js';
import { iban } from '../../policy/marketplace.js';
import type { ReleasedClients, User } from '../released-client.js';

export { iban };
export const otherIban = 'GB33BUKB20201555555555';

/** How an application is decided: by one person, by a rule once its check is answered, or by two people. */
type Way = 'one' | 'check' | 'two';

const when = 'has(answers.way)';

/** It asks nothing of an applicant who names no `way`, so programs that know no policy still apply under it. */
export const policy = {
  requirements: [
    {
      key: 'way',
      type: 'choice',
      label: 'Way',
      required: false,
      options: ['one', 'check', 'two'].map((value) => ({ value, label: value })),
    },
    { key: 'account', type: 'iban', label: 'Bank account', sensitive: true, when },
    { key: 'website', type: 'url', label: 'Website', public: true, when },
    { key: 'licence', type: 'document', label: 'Trade licence', when },
  ],
  checks: [{ key: 'registry', label: 'Company register', timeout: '30d', when: `${when} && answers.way == 'check'` }],
  rules: [
    { name: 'two-people', when: `${when} && answers.way == 'two'`, then: 'second_approval' },
    { name: 'registered', when: "has(checks.registry) && checks.registry == 'passed'", then: 'approve' },
  ],
};

export const nextPolicy = {
  ...policy,
  requirements: [...policy.requirements, { key: 'motto', type: 'text', label: 'Motto', required: false }],
};

export const licenceText = '%PDF-1.7\nLicensed to trade in bread.\n';

export const uploadLicence = ({ files }: User) => files.upload(new Blob([licenceText]), { name: 'licence.pdf' });

/** A new user's application with every answer, of which staff have accepted the document. */
export async function applyBy(way: Way, { signUp }: ReleasedClients, staff: User) {
  const applicant = await signUp();
  const file = await uploadLicence(applicant);
  const answers = { way, account: iban, website: 'https://bread.example', licence: { fileIds: [file.id] } };
  const application = await applicant.applications.submit({ ...business(`shop-${randomUUID()}`), answers });
  await staff.requirements.accept(application.id, 'licence');
  return { ...application, applicant, file };
}

/** Its owner has signed in since the approval, which makes it the session's vendor. */
export async function onboardVendor(clients: ReleasedClients, staff: User) {
  const { id, applicant, file } = await applyBy('one', clients, staff);
  await staff.decisions.approve(id);
  const owner = await clients.signIn(applicant.email);
  return { ...(await owner.profile.get()), owner, file };
}

export async function addReviewer({ signUp }: ReleasedClients, { staff }: User) {
  const reviewer = await signUp();
  await staff.setRoles({ email: reviewer.email, roles: ['reviewer'] });
  return reviewer;
}

/** A seller for each slug, and a last row that fails for its address. */
export function sellersFile(...slugs: string[]) {
  const sellers = slugs.map((slug) => ({ ownerEmail: `${slug}@example.com`, businessName: `Shop ${slug}`, slug }));
  return new File([csvOf([...sellers, { ownerEmail: 'nobody', businessName: 'No address' }])], 'sellers.csv');
}
