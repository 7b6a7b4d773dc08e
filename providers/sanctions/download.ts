import { type OfficialList, officialListTitles } from '../../domain/policy/sanctions-lists.js';
import { type ListContent, ListRefused } from '../../domain/sanctions/list-content.js';
import { publishersUrls, type SanctionsSettings, urlSettingOf } from '../../runtime/settings/sanctions.js';
import { networkCodeOf, retryAfterOf } from '../call.js';
import { NoAnswer } from '../register.js';
import { ListCutOff, maxFileBytes, maxFileMebibytes } from './list-file.js';
import { readOfficialList } from './read-list.js';

export interface DownloadLimits {
  /** For the whole download. */
  totalMs: number;
  /** For a wait in which nothing arrives. Some publishers build the file on request. */
  idleMs: number;
}

const usualLimits: DownloadLimits = { totalMs: 600_000, idleMs: 120_000 };
const maxRedirects = 5;
const redirectStatuses = [301, 302, 303, 307, 308];

/** OFAC has refused some user agents with 403. This is the customary form for a program that names itself. */
const headers = {
  'user-agent': 'Mozilla/5.0 (compatible; vendor-onboarding)',
  accept: 'application/xml, text/xml, */*',
};

/** The Commission publishes this token for everybody, so it is no secret. */
const euToken = Buffer.from('token-2017').toString('base64url');

export function addressOf(list: OfficialList, { urls }: SanctionsSettings): URL {
  const url = new URL(urls[list]);
  if (urls[list] === publishersUrls.eu) url.searchParams.set('token', euToken);
  return url;
}

/** Undefined for a redirect that must not be followed. */
export function redirectTarget(from: URL, location: string | null): URL | undefined {
  const target = location ? URL.parse(location, from.href) : null;
  const isSafe = target && ['https:', from.protocol].includes(target.protocol) && !target.username && !target.password;
  return isSafe ? target : undefined;
}

const failure = (list: OfficialList, cause: string, retryAfterMs?: number): NoAnswer =>
  new NoAnswer(`The download of ${officialListTitles[list]} failed: ${cause}.`, { retryAfterMs });

async function fetchFile(list: OfficialList, address: URL, signal: AbortSignal): Promise<Response> {
  const advice = `If this lasts, check ${urlSettingOf(list)}`;
  let url: URL | undefined = address;
  for (let redirects = 0; redirects <= maxRedirects; redirects++) {
    const response: Response = await fetch(url, { headers, redirect: 'manual', signal });
    if (response.status === 200) return response;
    await response.body?.cancel();
    if (!redirectStatuses.includes(response.status))
      throw failure(list, `the server answered with HTTP ${response.status}. ${advice}`, retryAfterOf(response));
    url = redirectTarget(url, response.headers.get('location'));
    if (!url) throw failure(list, `the server redirected to an address that is insecure or not valid. ${advice}`);
  }
  throw failure(list, `the server redirected more than ${maxRedirects} times. ${advice}`);
}

/** Throws `NoAnswer` if the file could not be fetched, and `ListRefused` if it came whole but is not the list. */
export async function downloadList(
  list: OfficialList,
  settings: SanctionsSettings,
  signal: AbortSignal,
  { totalMs, idleMs }: DownloadLimits = usualLimits,
): Promise<ListContent> {
  const limit = new AbortController();
  const abortAfter = (ms: number, cause: string): NodeJS.Timeout =>
    setTimeout(() => limit.abort(failure(list, `${cause} ${ms / 1000} s`)), ms);
  const [totalTimer, idleTimer] = [abortAfter(totalMs, 'it took more than'), abortAfter(idleMs, 'nothing arrived for')];
  const name = `The file at ${urlSettingOf(list)}`;

  function asNoAnswer(error: unknown, cause: string): NoAnswer {
    if (error instanceof NoAnswer) return error;
    return failure(list, signal.aborted ? 'it was cancelled' : cause + networkCodeOf(error));
  }

  async function* bytesOf({ body }: Response): AsyncGenerator<Uint8Array> {
    let size = 0;
    try {
      for await (const chunk of body ?? []) {
        if ((size += chunk.length) > maxFileBytes) break;
        yield chunk;
        idleTimer.refresh();
      }
    } catch (error) {
      throw asNoAnswer(error, 'the transfer was cut off');
    }
    if (size > maxFileBytes) throw new ListRefused(`${name} holds more than the limit of ${maxFileMebibytes} MiB.`);
  }

  let response: Response | undefined;
  try {
    const fetched = await fetchFile(list, addressOf(list, settings), AbortSignal.any([signal, limit.signal])).catch(
      (error: unknown) => Promise.reject(asNoAnswer(error, 'the server could not be reached')),
    );
    response = fetched;
    return await readOfficialList(list, [{ name, open: () => bytesOf(fetched) }]);
  } catch (error) {
    // Without either header, a lost connection looks like the end of the file.
    const hasKnownEnd = ['content-length', 'transfer-encoding'].some((header) => response?.headers.has(header));
    throw error instanceof ListCutOff && !hasKnownEnd ? failure(list, 'the transfer was cut off') : error;
  } finally {
    clearTimeout(totalTimer);
    clearTimeout(idleTimer);
    limit.abort();
  }
}
