import { applyWith, policy, publish } from '../policy/marketplace.js';

export const allowAppeals = (app, appeals: object = {}, more: object = {}) =>
  publish(app, { ...policy, appeals, ...more });

export const appeal = (user, subject: object) =>
  user.post('/vendor/appeals', { text: 'That is a mistake.', ...subject });

export const decide = (staff, { id }, kind: 'grant' | 'refuse', reason = 'We looked again.') =>
  staff.post(`/admin/vendor/appeals/${id}/${kind}`, { reason });

export const readAppeal = (app, { id }) => app.admin.must(app.admin.get(`/admin/vendor/appeals/${id}`));

export const runOf = (app, { id }) => app.temporal.workflow.getHandle(`appeal/${id}`);

/** An application with the usual answers, which `app.reviewer` has rejected. */
export async function rejected(app, body?: object) {
  const application = await applyWith(app);
  await app.reviewer.must(app.reviewer.reject(application, body));
  return application;
}

export async function appealedRejection(app, body?: object) {
  const { applicant, ...application } = await rejected(app, body);
  return { ...(await applicant.must(appeal(applicant, { applicationId: application.id }))), applicant, application };
}

/** `app.admin` suspends the vendor or gives it notice, and its owner appeals. */
export async function appealAfter(app, vendor, action: 'suspend' | 'close') {
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/${action}`, { reason: 'Fakes.' }));
  return vendor.owner.must(appeal(vendor.owner, { vendorId: vendor.id }));
}

export async function appealEventsOf(app, { applicationId }) {
  const timeline = await app.reviewer.timeline({ id: applicationId });
  return timeline.flatMap(({ type }) => /^vendor\.appeal_(.*)/.exec(type)?.[1] ?? []);
}
