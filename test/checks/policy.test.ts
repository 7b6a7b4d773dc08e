import { expect, test } from '@jest/globals';
import { checkPolicy, describeFault, requireValidPolicy } from '../../domain/policy/checking/check.js';
import { warningsAbout } from '../../domain/policy/checking/warnings.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { presetNames, readPreset } from '../../runtime/presets/index.js';
import { useApp } from '../support/app.js';
import { requirements, vat } from './checked.js';

const app = useApp();

function faultsOf(sections: object) {
  const result = checkPolicy(JSON.stringify({ requirements, checks: [vat], ...sections }));
  return 'faults' in result ? result.faults.map(describeFault) : [];
}

const external = { key: 'own', label: 'Own' };
const accepting = (when: string) => ({ proposalRules: [{ name: 'rule', when, then: 'accept' }] });

test.each([
  [{ checks: [{ ...vat, provider: 'vie' }] }, 'checks.0.provider: "vie" is not known. Did you mean "vies"?'],
  [{ checks: [{ ...vat, number: undefined }] }, 'checks.0.provider: A register needs "number"'],
  [
    { checks: [{ ...vat, number: 'vatID' }] },
    'checks.0.number: The policy has no requirement "vatID". Did you mean "vatId"?',
  ],
  [{ checks: [{ ...vat, number: 'iban' }] }, 'checks.0.number: "iban" is of the type iban. It must be vat or text.'],
  [{ checks: [{ ...vat, name: 'passport' }] }, 'checks.0.name: "passport" is of the type document.'],
  [{ checks: [{ ...vat, reads: ['vatId'] }] }, 'checks.0.reads: A register reads "number" and "name".'],
  [{ checks: [{ ...external, number: 'vatId' }] }, 'checks.0.number: This is for a register.'],
  [{ checks: [{ ...external, every: '26w' }] }, 'checks.0.every: Vendors get an external check only if it has "reads"'],
  [{ checks: [{ ...external, accepts: ['businessName'] }] }, 'checks.0.accepts.0: The policy has no requirement'],
  [accepting("'ibam' in changed"), 'changed never holds "ibam". Did you mean "iban"?'],
  [accepting("changed == ['vatId', 'legalName']"), "changed is sorted. Write ['legalName', 'vatId']."],
  [accepting("findings.vat.code == 'unknown'"), 'findings.vat.code is never "unknown".'],
  [accepting('applicant.emailVerified'), '"applicant" is not known.'],
  [
    { proposalRules: [{ name: 'rule', when: 'true', then: 'approve' }] },
    'proposalRules.0.then: "approve" is not known.',
  ],
])('%j is a fault', (sections, fault) => {
  expect(faultsOf(sections)).toEqual([expect.stringContaining(fault)]);
});

test('the business name counts as a key', () => {
  const when = "changed == ['businessName'] && answers.businessName != ''";
  expect(faultsOf({ checks: [{ ...vat, name: 'businessName' }], ...accepting(when) })).toEqual([]);
});

test("a period in minutes, and a demand for two that a register's absent check would skip, are warned of", () => {
  const proposalRules = [{ name: 'two', when: "checks.vat != 'passed'", then: 'second_approval' }];
  expect(warningsAbout({ requirements, checks: [{ ...vat, every: '6m' }], proposalRules })).toEqual([
    expect.stringContaining('"every: 6m" is in minutes'),
    expect.stringContaining('Guard it with has(checks.vat)'),
  ]);
});

test('only the preset eu-verified asks an outside service, and it asks all that eu-trader does', async () => {
  const documents = Object.fromEntries(
    await Promise.all(presetNames.map(async (name) => [name, requireValidPolicy(await readPreset(name)).document])),
  );
  expect(presetNames.filter((name) => compilePolicy(1, documents[name]).checks.length > 0)).toEqual(['eu-verified']);
  const { requirements: asked } = documents['eu-verified'];
  expect(asked.filter(({ key }) => key !== 'owners')).toEqual(documents['eu-trader'].requirements);
  expect(warningsAbout(documents['eu-verified'])).toEqual([]);
});

test("a policy whose provider lacks a setting is refused with the setting's name", async () => {
  const superAdmin = await app.user('superAdmin');
  const put = (provider) =>
    superAdmin.send('PUT', '/admin/vendor/policy', { requirements, checks: [{ ...vat, provider }] });
  expect(await put('companies-house')).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('COMPANIES_HOUSE_KEY'),
  });
  expect((await put('vies')).data.version).toBe(1);
});
