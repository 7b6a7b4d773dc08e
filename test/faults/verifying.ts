import { createHash, randomUUID } from 'node:crypto';
import { specimenPdf } from '../../cli/demo/specimens.js';
import type { Answer } from '../cli/http.js';
import type { Clients } from './clients.js';
import type { Cluster } from './cluster.js';

export const iban = 'DE89370400440532013000';

const takes = (way: string) => `has(answers.way) && answers.way == '${way}'`;

/** It asks nothing of an applicant who gives no answers, so the other scenarios go on under it. */
export const policy = {
  requirements: [
    { key: 'trader', type: 'boolean', label: 'Trader', required: false },
    { key: 'iban', type: 'iban', label: 'IBAN', sensitive: true, when: 'answers.trader' },
    { key: 'licence', type: 'document', label: 'Licence', when: 'answers.trader' },
    { key: 'way', type: 'text', label: 'Way', required: false },
    { key: 'vatId', type: 'text', label: 'VAT number', required: false },
    { key: 'owner', type: 'text', label: 'Owner', required: false },
  ],
  checks: [
    { key: 'registry', label: 'Register', timeout: '5s', when: takes('check') },
    { key: 'vat', label: 'VAT', provider: 'vies', number: 'vatId', name: 'businessName', every: '4s', onFail: 'hold' },
    {
      key: 'lists',
      label: 'Lists',
      provider: 'sanctions',
      lists: ['blocked'],
      parties: [{ name: 'owner', type: 'person' }],
      onFail: 'hold',
      when: takes('screened'),
    },
  ],
  rules: [
    { name: 'two', when: takes('two'), then: 'second_approval' },
    { name: 'unknown', when: `${takes('check')} && checks.registry == 'failed'`, then: 'reject', reason: 'No cakes.' },
    { name: 'clean', when: `${takes('check')} && checks.registry == 'passed'`, then: 'approve' },
  ],
  vendors: { grace: '3s', onLapse: 'suspend', closingNotice: '4s' },
  appeals: { answerWithin: '4s' },
};

export async function newLicence(clients: Clients, applicant: string) {
  const form = new FormData();
  form.set('file', new Blob([specimenPdf({ title: randomUUID() })]), 'licence.pdf');
  const { status, body } = await clients.send('POST /vendor/files', applicant, form);
  return status === 201 ? { fileIds: [body.data.id] } : undefined;
}

/** A trader's way, with an approval that races a verdict. The policy comes and goes meanwhile. */
export async function verifyTrader(clients: Clients, chance: (what: string) => number): Promise<Answer[]> {
  const publish = (document: object) => clients.send('PUT /admin/vendor/policy', clients.staff, document);
  const applicant = clients.newApplicant();
  const answers = {
    trader: true,
    iban: chance('iban') < 0.7 ? iban : null,
    licence: await newLicence(clients, applicant),
  };
  const policyVersion = (await publish(policy)).body?.data?.version;
  if (!policyVersion) return [];
  const { status, id } = await clients.submit({ applicant, more: { answers, policyVersion } });
  // A closing takes its notice from the policy in force, and the default is a month.
  if (chance('unpublish') < 0.5) await publish({ vendors: policy.vendors, appeals: policy.appeals });
  if (status !== 201) return [];

  if (!answers.iban)
    await (chance('waive') < 0.5
      ? clients.judge(id, 'iban', 'waive')
      : clients.amend(id, applicant, { answers: { iban } }));
  await clients.judge(id, 'trader', 'accept');
  if (chance('undo') < 0.5) await clients.judge(id, 'trader', 'undo');
  await Promise.all([clients.judge(id, 'licence', 'reject'), clients.approve(id)]);
  await clients.requestChanges(id);
  const licence = await newLicence(clients, applicant);
  return Promise.all([clients.amend(id, applicant, { answers: { licence } }), clients.approve(id)]);
}

/** The files that an application names, and that do not come back as they were sent. */
export async function damagedFiles({ sql, apis }: Cluster, { staff }: Clients): Promise<string[]> {
  const named = await sql(
    `SELECT named #>> '{}' AS id, sha256
     FROM vendor_application CROSS JOIN jsonb_path_query(answers::jsonb, '$.licence.fileIds[*]') named
     LEFT JOIN vendor_file file ON file.id::text = named #>> '{}'`,
  );
  const damaged: string[] = [];
  for (const { id, sha256 } of named) {
    const response = await fetch(`${apis[0].url}/admin/vendor/files/${id}`, {
      headers: { authorization: `Bearer ${staff}` },
    });
    if (
      createHash('sha256')
        .update(Buffer.from(await response.arrayBuffer()))
        .digest('hex') !== sha256
    )
      damaged.push(id);
  }
  return damaged;
}
