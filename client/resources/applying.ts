import type { components } from '../generated.js';
import { dataOf, type Http, init, withId } from '../transport.js';
import type {
  Amendment,
  Application,
  BodyOf,
  CallOptions,
  Draft,
  DraftInput,
  Form,
  QueryOf,
  OwnApplication,
  SlugAvailability,
  Submission,
} from '../types.js';

type EditedDraft = components['schemas']['EditedDraft'];

/** What a signed-in user does to become a vendor. */
export class Applying {
  constructor(private readonly http: Http) {}

  /** What the marketplace asks. */
  form(query: QueryOf<'getForm'> = {}, options?: CallOptions): Promise<Form> {
    return dataOf(this.http.GET('/vendor/form', { ...init(options), params: { query } }));
  }

  draft(options?: CallOptions): Promise<Draft> {
    return dataOf(this.http.GET('/vendor/draft', init(options)));
  }

  /** Replaces the draft, and answers with what applies and what is wrong. */
  saveDraft(body: DraftInput, options?: CallOptions): Promise<Draft> {
    return dataOf(this.http.PUT('/vendor/draft', { ...init(options), body }));
  }

  /** Saves only these changes, so that what another device saved holds too. */
  editDraft(body: BodyOf<'editDraft'>, options?: CallOptions): Promise<EditedDraft> {
    return dataOf(this.http.PATCH('/vendor/draft', { ...init(options), body }));
  }

  deleteDraft(options?: CallOptions): Promise<Draft> {
    return dataOf(this.http.DELETE('/vendor/draft', init(options)));
  }

  submit(body: Submission, options?: CallOptions): Promise<Application> {
    return dataOf(this.http.POST('/vendor/applications', { ...init(options), body }));
  }

  mine(options?: CallOptions): Promise<OwnApplication[]> {
    return dataOf(this.http.GET('/vendor/applications/my', init(options)));
  }

  amend(id: string, body: Amendment, options?: CallOptions): Promise<Application> {
    return dataOf(this.http.PATCH('/vendor/applications/{id}', { ...withId(id, options), body }));
  }

  withdraw(id: string, options?: CallOptions): Promise<Application> {
    return dataOf(this.http.POST('/vendor/applications/{id}/withdraw', withId(id, options)));
  }

  checkSlug(slug: string, options?: CallOptions): Promise<SlugAvailability> {
    return dataOf(this.http.GET('/vendor/slugs/{slug}', { ...init(options), params: { path: { slug } } }));
  }
}
