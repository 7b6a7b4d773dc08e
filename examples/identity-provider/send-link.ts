import type { Client, Event } from 'vendor-onboarding/client';
import { answerRequest, checkKey } from './requests.js';
import type { Sessions } from './sessions.js';

export interface Provider {
  client: Client;
  sessions: Sessions;
  /** Where sellers reach the page. It ends in a slash. */
  pageUrl: string;
}

const requestEvents = ['vendor.application.check_requested', 'vendor.check_requested'];

/** Says what it did. A repeated request gets the same link, which the service does not mail a second time. */
export async function sendLink({ client, sessions, pageUrl }: Provider, { type, data }: Event): Promise<string> {
  const { applicationId, check } = data;
  if (!requestEvents.includes(type) || check?.key !== checkKey || !check.id) return 'not for us';
  const session = sessions.open({ applicationId, checkId: check.id });
  const sellerUrl = pageUrl + session.token;
  return (await answerRequest(client, session, { result: 'pending', sellerUrl })) ? 'link sent' : 'no longer asked';
}
