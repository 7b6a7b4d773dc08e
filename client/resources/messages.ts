import { dataOf, type Http, init, withId } from '../transport.js';
import type { BodyOf, CallOptions, Message, QueryOf, StaffMessage } from '../types.js';

/** For staff, a conversation is named by its application or by its vendor. */
export type Conversation = { applicationId: string } | { vendorId: string };

type StaffPath = '/admin/vendor/applications/{id}/messages' | '/admin/vendors/{id}/messages';

function pathOf(conversation: Conversation): { path: StaffPath; id: string } {
  return 'applicationId' in conversation
    ? { path: '/admin/vendor/applications/{id}/messages', id: conversation.applicationId }
    : { path: '/admin/vendors/{id}/messages', id: conversation.vendorId };
}

/** Every list is oldest first. */
export class Messages {
  constructor(private readonly http: Http) {}

  ofMyApplication(id: string, options?: CallOptions): Promise<Message[]> {
    return dataOf(this.http.GET('/vendor/applications/{id}/messages', withId(id, options)));
  }

  sendAsApplicant(id: string, body: BodyOf<'sendMyApplicationMessage'>, options?: CallOptions): Promise<Message> {
    return dataOf(this.http.POST('/vendor/applications/{id}/messages', { ...withId(id, options), body }));
  }

  ofMyVendor(query: QueryOf<'listMyVendorMessages'> = {}, options?: CallOptions): Promise<Message[]> {
    return dataOf(this.http.GET('/vendor/messages', { ...init(options), params: { query } }));
  }

  sendAsVendor(
    { vendorId, ...body }: BodyOf<'sendMyVendorMessage'> & QueryOf<'sendMyVendorMessage'>,
    options?: CallOptions,
  ): Promise<Message> {
    return dataOf(this.http.POST('/vendor/messages', { ...init(options), params: { query: { vendorId } }, body }));
  }

  /** For staff, as are all below. */
  list(conversation: Conversation, options?: CallOptions): Promise<StaffMessage[]> {
    const { path, id } = pathOf(conversation);
    return dataOf(this.http.GET(path, withId(id, options)));
  }

  send(conversation: Conversation, body: BodyOf<'sendVendorMessage'>, options?: CallOptions): Promise<StaffMessage> {
    const { path, id } = pathOf(conversation);
    return dataOf(this.http.POST(path, { ...withId(id, options), body }));
  }

  markAnswered(
    conversation: Conversation,
    body: BodyOf<'markVendorMessagesAnswered'> = {},
    options?: CallOptions,
  ): Promise<StaffMessage[]> {
    const { path, id } = pathOf(conversation);
    return dataOf(this.http.POST(`${path}/mark-answered`, { ...withId(id, options), body }));
  }
}
