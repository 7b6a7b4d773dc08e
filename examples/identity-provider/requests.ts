import { ApiError, type Check, type Client } from 'vendor-onboarding/client';

export const checkKey = 'identity';

/** The service waits ten seconds for a delivery's reply. */
const timeLimitMs = 8_000;

/** One request of the check. Both ids stay the same when approval hands it from the application to the vendor. */
export interface CheckRequest {
  applicationId: string;
  checkId: string;
}

export type Answer = { result: 'pending'; sellerUrl: string } | { result: 'passed' | 'failed'; detail: string };

/** A vendor keeps its last result while it is asked again. An answer counts after a time-out too. */
const awaitsAnswer = ({ state, isAskedAgain }: Check): boolean =>
  state === 'pending' || state === 'timed_out' || isAskedAgain === true;

/**
 * Answers the request at the application or at its vendor, whichever has it now. Gives false if it is no longer asked.
 * It throws where a later attempt may do better.
 */
export async function answerRequest(client: Client, request: CheckRequest, answer: Answer): Promise<boolean> {
  const { applicationId, checkId } = request;
  const options = { signal: AbortSignal.timeout(timeLimitMs) };
  const application = await client.review.get(applicationId, options);
  const vendor = application.vendorId ? await client.vendors.get(application.vendorId, options) : undefined;
  const checks = vendor ? [...vendor.checks, ...vendor.proposedChecks] : application.checks;
  const check = checks.find(({ id }) => id === checkId);
  // An answer replaces an earlier one, so a late one would undo a reviewer's. `replaces` covers one given meanwhile.
  if (!check || !awaitsAnswer(check)) return false;
  const body = { ...answer, checkId, replaces: check.state };
  try {
    if (vendor) await client.vendorChecks.answer(vendor.id, checkKey, body, options);
    else await client.checks.answer(applicationId, checkKey, { ...body, revision: application.revision }, options);
    return true;
  } catch (error) {
    if (!(error instanceof ApiError && error.statusCode === 409)) throw error;
    const wasJustApproved = !vendor && (await client.review.get(applicationId, options)).vendorId;
    return wasJustApproved ? answerRequest(client, request, answer) : false;
  }
}
