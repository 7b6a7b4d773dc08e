import type { StaffVendor } from '../../client/index.js';
import { applyWithIdentity, onceChecked, onceDecided, type Stage, vatCheckOf } from './applying.js';
import { type DemoRegister, entryOf } from './register.js';
import { waitFor } from './waiting.js';

async function showOtherName(stage: Stage): Promise<string[]> {
  const application = await onceChecked(stage, await applyWithIdentity(stage, 'otherName'));
  const { businessName, answers } = application;
  const check = vatCheckOf(application);
  return [
    `A name that differs: ${businessName} gave ${String(answers.legalName)}, and the sample register has ${check?.finding?.name}.`,
    `  Its check has ${check?.state} with ${check?.code}, so it waits for you.`,
  ];
}

async function showOutage(stage: Stage, register: DemoRegister): Promise<string[]> {
  register.isDown = true;
  const waiting = await applyWithIdentity(stage, 'outage')
    .then((id) =>
      waitFor(
        'a call to the sample register',
        () => stage.reviewer.review.get(id),
        (application) => vatCheckOf(application)?.lastError,
      ),
    )
    .finally(() => (register.isDown = false));
  const check = vatCheckOf(waiting);
  const mended = await onceDecided(stage, waiting.id);
  return [
    `An outage: the sample register was down when ${waiting.businessName} applied. Its check stayed ${check?.state}, with the note:`,
    `  ${check?.lastError}`,
    `  Once the register was back, the check ${vatCheckOf(mended)?.state} and the seller was ${mended.status} by ${mended.reviewedBy}.`,
  ];
}

async function showLapse(stage: Stage, { entries }: DemoRegister): Promise<string[]> {
  const { vendors, vendorChecks } = stage.reviewer;
  const [number, lapsed] = entryOf('lapsed');
  entries.set(number, { ...lapsed, isActive: true });
  const { vendorId } = await onceDecided(stage, await applyWithIdentity(stage, 'lapsed'));
  entries.set(number, lapsed);
  const { id } = await vendorChecks.run(vendorId ?? '', 'vat');
  const isHeld = ({ hold }: StaffVendor): boolean => hold !== null;
  const vendor = await waitFor('a hold', () => vendors.get(id), isHeld);
  return [
    `A lapsed number: ${vendor.businessName} passed and was approved. Asked again, the sample register no longer has ${number}.`,
    `  The vendor is on hold: ${vendor.hold?.reason}`,
  ];
}

/** Adds sellers whose check does not simply pass, and gives lines for what became of each. */
export async function addCheckedSamples(stage: Stage, register: DemoRegister): Promise<string[]> {
  return [
    ...(await showOtherName(stage)),
    ...(await showOutage(stage, register)),
    ...(await showLapse(stage, register)),
  ];
}
