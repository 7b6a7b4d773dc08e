import { requireJudgeable } from '../../domain/review/verdicts.js';
import { applicableRequirement, applyVerdict, isRepeat, requireOpenTo } from '../../domain/vendors/judging.js';
import { asReview } from '../../domain/vendors/review.js';
import { applyWith } from '../policy/marketplace.js';
import { eventually } from '../support/eventually.js';

export const otherIban = 'GB33BUKB20201555555555';

export const dayIn = (days: number, now = Date.now()) => new Date(now + days * 86_400_000).toISOString().slice(0, 10);

/** A vendor with the usual answers, whose owner's session has it active. */
export async function verifiedVendor(app, answers: object = {}, fields?: object) {
  const { applicant: owner, ...application } = await applyWith(app, answers, fields);
  await app.reviewer.must(app.reviewer.approve(application));
  await owner.post('/api/auth/session/refresh', {});
  return { ...(await owner.must(owner.get('/vendor/profile'))), owner };
}

export async function join(app, vendor, role: string) {
  const user = await app.user();
  const invitation = await vendor.owner.must(
    vendor.owner.post('/api/auth/organization/invite-member', { email: user.email, role }),
  );
  await user.must(user.post('/api/auth/organization/accept-invitation', { invitationId: invitation.id }));
  return user;
}

export const propose = (user, answers: object, more?: object) =>
  user.patch('/vendor/requirements', { answers, ...more });

const defaults = {
  reject: { code: 'mismatch', message: 'Not in your name.' },
  waive: { message: 'Seen in person.' },
  request: { message: 'Please send it again.' },
};

export const judge = (staff, { id }, key: string, action: string, body: object = {}) =>
  staff.post(`/admin/vendors/${id}/requirements/${key}/${action}`, { ...defaults[action], ...body });

export const read = (app, { id }) => app.admin.must(app.admin.get(`/admin/vendors/${id}`));

export const requirementOf = (vendor, key: string) => vendor.requirements.find((each) => each.key === key);

export const becomes = (app, vendor, state: object) =>
  eventually(async () => {
    const now = await read(app, vendor);
    return Object.entries(state).every(([field, value]) => now[field] === value) && now;
  });

/** Since its approval, without mail. */
export async function historyOf(app, { id }) {
  const types = (await app.admin.must(app.admin.get(`/admin/vendors/${id}/timeline`))).map(({ type }) => type);
  return types.filter((type) => /^vendor\.\w+$/.test(type)).map((type) => type.slice('vendor.'.length));
}

/** The pure steps of `judgeAnswer`, on a review in memory. */
export function giveVerdict(review, key: string, state, now: number) {
  const verdict = state === 'rejected' ? { state, code: 'other', message: 'No.' } : { state };
  const applicable = applicableRequirement(review, key);
  requireOpenTo(review, applicable, verdict);
  if (isRepeat(review, applicable, verdict)) return;
  requireJudgeable(asReview(review), applicable.requirement, verdict, now);
  applyVerdict(review, applicable, verdict, now);
}
