import { queryOptions } from '@tanstack/react-query';
import type { Application, Draft, PolicyRequirement } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { statusOf } from '../../data/errors.js';
import { queryClient, sessionKey } from '../../data/query-client.js';
import { sessionQuery } from '../../data/session.js';
import { myApplicationsQuery } from '../../data/user-queries.js';
import { byPlace, type Edits, editsOf, onlyPlaces, typedOf } from './edits.js';
import { tellFormEnded } from './form-ended.js';
import {
  type Batch,
  changesIn,
  hasTyping,
  holdBack,
  joined,
  nothingUnsaved,
  storeUnsaved,
  takeOverUnsaved,
  type Unsaved,
} from './unsaved.js';

export const draftQuery = queryOptions({
  queryKey: ['draft'],
  queryFn: ({ signal }) => api.applications.draft({ signal }),
  gcTime: 0,
});

/** What the page has read from the server. */
interface Read {
  draft: Draft;
  form: PolicyRequirement[];
  amended?: Application;
}

type EditorState = Read & Unsaved & { failure?: unknown };

const pauseMs = 400;
const retryMs = 5_000;
/** A dead mobile connection may never answer, and every later save waits for this one. */
const longestSaveMs = 15_000;

/**
 * Saves the typing in one form, one call at a time. Only the edits are sent, and the server merges them with what another
 * device wrote. Until they are saved they also lie in the browser's storage.
 */
export class DraftEditor {
  private state: EditorState;
  private readonly listeners = new Set<() => void>();
  private saving: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private closed = false;

  constructor(
    private readonly userId: string,
    read: Read,
  ) {
    this.state = { ...read, ...nothingUnsaved };
    this.takeOverStored();
  }

  readonly read = (): EditorState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  isOpenFor({ formId }: Draft): boolean {
    return !this.closed && formId === this.state.draft.formId;
  }

  /** Takes up what another device wrote, or a policy that was published meanwhile. */
  follow(read: Read): void {
    this.set(read);
  }

  /** For when the form comes on screen, also after a new sign-in. Another tab may have left typing in the storage. */
  resume(): void {
    if (!this.closed) this.takeOverStored();
    this.saveAfter(0);
  }

  edit(edits: Edits): void {
    const { form, amended, draft, batches, overtaken, lost } = this.state;
    const changes = byPlace(edits);
    const shown = byPlace(typedOf(form, amended, draft, editsOf(changesIn(batches))));
    const batch = { changes, seen: onlyPlaces(shown, (place) => place in changes), policyVersion: draft.policyVersion };
    const last = batches.at(-1);
    const joins = last && !last.isSent && last.policyVersion === batch.policyVersion;
    const withEdit = joins ? batches.with(-1, joined(last, batch)) : [...batches, batch];
    this.set({
      ...holdBack({ batches: withEdit, overtaken }, Object.keys(overtaken)),
      lost: lost.filter((place) => !(place in changes)),
    });
    this.saveAfter(pauseMs);
  }

  /** The applicant knows that their typing in this place was lost or overtaken. */
  dismiss(place: string): void {
    const { overtaken, lost } = this.state;
    const isOther = (each: string): boolean => each !== place;
    this.set({ overtaken: onlyPlaces(overtaken, isOther), lost: lost.filter(isOther) });
  }

  /** Gives the draft once it holds every edit so far. */
  save(): Promise<Draft> {
    clearTimeout(this.timer);
    const saved = this.saving.then(async () => {
      while (!this.closed && this.state.batches[0]) await this.send(this.state.batches[0]);
      return this.state.draft;
    });
    this.saving = saved.catch((error: unknown) => this.fail(error));
    return saved;
  }

  saveAfter(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      // The timer outlives the form, so someone else may have signed in by now.
      if (queryClient.getQueryData(sessionQuery.queryKey)?.id === this.userId) void this.save();
    }, delayMs);
  }

  /** The form was sent, withdrawn or decided, and takes no more edits. */
  close(): void {
    this.set(nothingUnsaved);
    this.closed = true;
  }

  private takeOverStored(): void {
    this.set(takeOverUnsaved(this.userId, this.state.draft, this.state));
  }

  private async send(batch: Batch): Promise<void> {
    this.set({ batches: this.state.batches.with(0, { ...batch, isSent: true }) });
    const edit = {
      formId: this.state.draft.formId,
      changes: editsOf(batch.changes),
      seen: editsOf(batch.seen),
      policyVersion: batch.policyVersion,
    };
    const signal = AbortSignal.timeout(longestSaveMs);
    const { conflicts, ...draft } = await api.applications.editDraft(edit, { signal });
    // A read that began before the save would bring the old draft back.
    await queryClient.cancelQueries(draftQuery);
    queryClient.setQueryData(draftQuery.queryKey, draft);
    const leftOut = conflicts.map((path) => path.join('.'));
    const { batches, overtaken } = holdBack(this.state, leftOut);
    this.set({ draft, batches: batches.slice(1), overtaken, failure: undefined });
  }

  private fail(error: unknown): void {
    const status = statusOf(error) ?? 500;
    const { batches } = this.state;
    this.set({ failure: error });
    if (status === 401) void queryClient.invalidateQueries({ queryKey: sessionKey });
    else if (status === 409) this.endElsewhere();
    else if (status >= 500 || status === 429) this.saveAfter(retryMs);
    else if (batches[0]) {
      // The refused batch would be refused again, so it is merged with the later edits, which may correct it.
      this.set({ batches: [batches.reduce(joined, batches[0])] });
    }
  }

  private endElsewhere(): void {
    tellFormEnded(hasTyping(this.state) ? 'apply.endedWhileTyping' : 'server.application.formEnded');
    this.close();
    for (const query of [myApplicationsQuery, draftQuery])
      void queryClient.invalidateQueries({ queryKey: query.queryKey });
  }

  private set(change: Partial<EditorState>): void {
    this.state = { ...this.state, ...change };
    if (!this.closed) storeUnsaved(this.userId, this.state.draft, this.state.form, this.state);
    for (const listener of this.listeners) listener();
  }
}

let lastEditor: DraftEditor | undefined;

/** An editor outlives its page, so an unsaved sensitive answer is still there after a new sign-in. A form has one user. */
export function editorFor(userId: string, read: Read): DraftEditor {
  if (!lastEditor?.isOpenFor(read.draft)) lastEditor = new DraftEditor(userId, read);
  return lastEditor;
}
