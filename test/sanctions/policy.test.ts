import { expect, test } from '@jest/globals';
import { checkPolicy, describeFault } from '../../domain/policy/checking/check.js';
import { requirements, screeningOn } from './screened.js';

function faultsOf(change: object, more?: object) {
  const result = checkPolicy(JSON.stringify({ requirements, checks: [{ ...screeningOn('eu'), ...change }], ...more }));
  return 'faults' in result ? result.faults.map(describeFault) : [];
}

test.each([
  [{ lists: undefined }, 'provider: Screening needs "lists"'],
  [{ parties: undefined }, 'provider: Screening needs "parties"'],
  [{ lists: ['EU'] }, 'lists.0: Write an official list as one of'],
  [{ lists: ['ofac_non_sdn'] }, 'lists.0: Write an official list as one of'],
  [{ onFail: 'request' }, 'onFail: That would let the seller see a hit'],
  [{ accepts: ['website'] }, 'accepts: That would let the seller see a hit'],
  [{ name: 'legalName' }, 'name: Screening reads its "parties"'],
  [
    { parties: [{ name: 'legalname' }] },
    'parties.0.name: The policy has no requirement "legalname". Did you mean "legalName"?',
  ],
  [{ parties: [{ name: 'website' }] }, 'parties.0.name: "website" is of the type url. It must be text'],
  [
    { parties: [{ name: 'legalName', born: 'businessName' }] },
    'parties.0.born: "businessName" is of the type text. It must be date',
  ],
  [
    { parties: [{ each: 'legalName', name: 'name' }] },
    'parties.0.each: "legalName" is of the type text. It must be group',
  ],
  [{ parties: [{ each: 'owners', name: 'legalName' }] }, 'parties.0.name: The group "owners" has no field "legalName"'],
  [{ parties: [{ each: 'owners', name: 'born' }] }, 'parties.0.name: "born" is of the type date'],
  [{ parties: [{ name: 'legalName', type: 'company' }] }, 'parties.0.type: "company" is not known'],
  [{ provider: undefined, parties: undefined }, 'lists: This is for screening'],
])('%j is refused with its cause', (change, fault) => {
  expect(faultsOf(change)).toEqual([expect.stringContaining(`checks.0.${fault}`)]);
});

test('a rule can read the state of a screening, which has no finding', () => {
  const rule = (when: string) => ({ rules: [{ name: 'rule', when, then: 'review' }] });
  expect(faultsOf({ every: '52w' }, rule("checks.sanctions == 'failed'"))).toEqual([]);
  expect(faultsOf({}, rule("findings.sanctions.code == 'listed'"))).toHaveLength(1);
});
