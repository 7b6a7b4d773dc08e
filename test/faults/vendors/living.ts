import type { Answer } from '../../cli/http.js';
import type { Clients } from '../clients.js';
import { newLicence, policy } from '../verifying.js';

/** An application under the policy, whose applicant has also uploaded a file. Null if it was refused. */
export async function submitToLive(clients: Clients) {
  const applicant = clients.newApplicant();
  await newLicence(clients, applicant);
  const policyVersion = (await clients.send('PUT /admin/vendor/policy', clients.staff, policy)).body?.data?.version;
  const submitted =
    policyVersion && (await clients.submit({ applicant, more: { answers: { way: 'live' }, policyVersion } }));
  return submitted?.status === 201
    ? { id: submitted.id as string, userId: submitted.body.data.userId as string, applicant }
    : null;
}

/** A vendor that has been asked for an answer, and so has two reminders and a deadline ahead. Null if a step failed. */
export async function vendorWithDeadline(clients: Clients) {
  const application = await submitToLive(clients);
  if (!application || (await clients.approve(application.id)).status !== 200) return null;
  const vendorId = (await clients.send('POST /api/auth/session/refresh', application.applicant, {})).body?.session
    ?.activeOrganizationId;
  if (!vendorId) return null;

  const succeeds = async (event: string, request: string, token: string, body?: object) =>
    (await clients.changeVendor(application.id, event, request, token, body)).status === 200;
  const byStaff = (event: string, path: string) =>
    succeeds(event, `POST /admin/vendors/${vendorId}/${path}`, clients.staff, {
      message: 'About the cakes.',
      reason: 'No cakes.',
    });
  const byOwner = (event: string, request: string, body?: object) =>
    succeeds(event, request, application.applicant, body);
  return (await byStaff('requirement_requested', 'requirements/way/request'))
    ? { ...application, vendorId, byStaff, byOwner }
    : null;
}

/** A vendor answers, lets its deadline pass, is given notice, or closes and has its owner erased. */
export async function liveAsVendor(clients: Clients, chance: (what: string) => number): Promise<Answer[]> {
  const fate = chance('fate');
  if (fate < 0.15) {
    const application = await submitToLive(clients);
    if (application) await Promise.all([clients.reject(application.id), clients.erase(application)]);
    return [];
  }
  const vendor = await vendorWithDeadline(clients);
  if (!vendor || fate < 0.4) return [];
  if (fate < 0.65) {
    if (await vendor.byOwner('change_proposed', 'PATCH /vendor/requirements', { answers: { way: 'live on' } }))
      await vendor.byStaff('requirement_accepted', 'requirements/way/accept');
  } else if (fate < 0.8) await vendor.byStaff('closing', 'close');
  else if (await vendor.byOwner('closed', 'POST /vendor/close')) await clients.erase(vendor);
  return [];
}
