import { withWhole } from '../errors.js';
import { bodyOf, dataOf, type Http, init, withId } from '../transport.js';
import type { BodyOf, CallOptions, Delivery, Page, QueryOf, Webhook, WebhookWithSecret } from '../types.js';

export class Webhooks {
  constructor(private readonly http: Http) {}

  create(body: BodyOf<'createWebhook'>, options?: CallOptions): Promise<WebhookWithSecret> {
    return withWhole('secret', dataOf(this.http.POST('/admin/webhooks', { ...init(options), body })));
  }

  list(options?: CallOptions): Promise<Webhook[]> {
    return dataOf(this.http.GET('/admin/webhooks', init(options)));
  }

  get(id: string, options?: CallOptions): Promise<Webhook> {
    return dataOf(this.http.GET('/admin/webhooks/{id}', withId(id, options)));
  }

  edit(id: string, body: BodyOf<'editWebhook'>, options?: CallOptions): Promise<Webhook> {
    return dataOf(this.http.PATCH('/admin/webhooks/{id}', { ...withId(id, options), body }));
  }

  delete(id: string, options?: CallOptions): Promise<Webhook> {
    return dataOf(this.http.DELETE('/admin/webhooks/{id}', withId(id, options)));
  }

  rotateSecret(
    id: string,
    body: BodyOf<'rotateWebhookSecret'> = {},
    options?: CallOptions,
  ): Promise<WebhookWithSecret> {
    return withWhole(
      'secret',
      dataOf(this.http.POST('/admin/webhooks/{id}/rotate-secret', { ...withId(id, options), body })),
    );
  }

  deliveries(id: string, query: QueryOf<'listDeliveries'> = {}, options?: CallOptions): Promise<Page<Delivery>> {
    return bodyOf(
      this.http.GET('/admin/webhooks/{id}/deliveries', { ...init(options), params: { path: { id }, query } }),
    );
  }

  replay(id: string, deliveryId: string, options?: CallOptions): Promise<Delivery> {
    const request = { ...init(options), params: { path: { id, deliveryId } } };
    return dataOf(this.http.POST('/admin/webhooks/{id}/deliveries/{deliveryId}/replay', request));
  }
}
