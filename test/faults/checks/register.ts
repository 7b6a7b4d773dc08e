import { type SampleEntry, type SampleFault, startSampleRegister } from '../../../cli/demo/sample-register.js';

export type Verdict = 'passed' | 'not_found' | 'name_mismatch';

export const slugPrefix = 'watched-';
export const slugOf = (number: string) => slugPrefix + number.toLowerCase();
export const numberOf = (slug: string) => slug.slice(slugPrefix.length).toUpperCase();

/**
 * Matches every number, name and address that the register is asked about or gives, and every screened owner. A slug holds its number. The letters
 * keep a UUID in binary data from matching by chance.
 */
export const registerData = /UVW77\d{6}|Stranger Holdings|Oven Lane|Zorbak/i;

const address = '1 Oven Lane';
const entryFor = (number: string, verdict: Verdict): SampleEntry => ({
  name: verdict === 'name_mismatch' ? 'Stranger Holdings' : `Shop ${slugOf(number)}`,
  address,
  isActive: verdict !== 'not_found',
});

export type Register = Awaited<ReturnType<typeof startRegister>>;

/** The sample register, with a record of what it has said about each number, and when. */
export async function startRegister() {
  const sample = await startSampleRegister();
  const verdicts = new Map<string, Verdict>();
  const answers = new Map<string, { at: number; verdict: Verdict }[]>();

  const register = {
    env: sample.env,
    stop: sample.stop,
    /** Calls about these numbers meet their fault, whatever `fault` says. */
    stalled: new Map<string, SampleFault>(),
    fault: (): SampleFault | undefined => undefined,
    wasAsked: (number: string) => sample.calls.some((call) => call.number === number),
    /** Faults aside. */
    answersAbout: (number: string) => answers.get(number) ?? [],
    set(number: string, verdict: Verdict) {
      verdicts.set(number, verdict);
      sample.entries.set(number, entryFor(number, verdict));
    },
    newNumber(verdict: Verdict): string {
      const number = `ATUVW77${String(verdicts.size).padStart(6, '0')}`;
      register.set(number, verdict);
      return number;
    },
  };

  sample.fault = ({ number, at }) => {
    const fault = register.stalled.get(number) ?? register.fault();
    const verdict = verdicts.get(number) ?? 'not_found';
    if (!fault) answers.set(number, [...register.answersAbout(number), { at, verdict }]);
    return fault;
  };
  return register;
}
