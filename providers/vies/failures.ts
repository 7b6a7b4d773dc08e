import { type Reply, retryAfterOf } from '../call.js';
import { NoAnswer } from '../register.js';
import { failureSchema } from './replies.js';

const busy = { cause: 'is getting too many calls' };

const failures: Record<string, { cause: string; advice?: string }> = {
  SERVICE_UNAVAILABLE: { cause: 'is unavailable' },
  MS_UNAVAILABLE: { cause: "cannot reach the country's own register" },
  TIMEOUT: { cause: "got no answer in time from the country's own register" },
  GLOBAL_MAX_CONCURRENT_REQ: busy,
  GLOBAL_MAX_CONCURRENT_REQ_TIME: busy,
  MS_MAX_CONCURRENT_REQ: busy,
  MS_MAX_CONCURRENT_REQ_TIME: busy,
  INVALID_INPUT: { cause: 'could not read the request' },
  INVALID_REQUESTER_INFO: {
    cause: "does not accept the marketplace's own VAT number",
    advice: 'Check VIES_REQUESTER.',
  },
  VAT_BLOCKED: {
    cause: 'has blocked a VAT number of the request',
    advice: 'Check VIES_REQUESTER, or ask its helpdesk.',
  },
  IP_BLOCKED: {
    cause: "has blocked this server's address",
    advice: 'Ask its helpdesk, or point VIES_URL at a gateway.',
  },
};

/** The failure that a reply reports in VIES's own form, if it does. */
export function failureIn(reply: Reply): NoAnswer | undefined {
  const reported = failureSchema.safeParse(reply.json).data?.errorWrappers;
  if (!reported) return undefined;
  const retryAfterMs = retryAfterOf(reply);
  const known = Object.entries(failures).find(([code]) => reported.some(({ error }) => error === code));
  if (!known) return new NoAnswer('VIES reported an unknown error.', { retryAfterMs });
  const [code, { cause, advice = '' }] = known;
  return new NoAnswer(`VIES ${cause} (${code}). ${advice}`.trim(), { retryAfterMs, needsOperator: advice !== '' });
}
