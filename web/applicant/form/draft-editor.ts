import { queryOptions } from '@tanstack/react-query';
import type { Answers, Application, Draft, PolicyRequirement } from '../../../client/index.js';
import { type Business, businessLabels } from '../../components/business.js';
import { api } from '../../data/api.js';
import { readLocalDraft, writeLocalDraft } from '../../data/drafts.js';
import { describeFailure, statusOf } from '../../data/errors.js';
import { queryClient } from '../../data/query-client.js';
import { myApplicationsQuery } from '../../data/user-queries.js';

export const draftQuery = queryOptions({
  queryKey: ['draft'],
  queryFn: ({ signal }) => api.applications.draft({ signal }),
  gcTime: 0,
});

export type Typed = Business & { answers: Answers; replies: Record<string, string>; step?: string };
export type Edits = Partial<Typed>;

interface EditorState {
  draft: Draft;
  /** What the server has not confirmed yet. */
  edits: Edits;
  failure?: string;
}

const pauseMs = 400;
const retryMs = 5_000;

export const businessFields = Object.keys(businessLabels()) as (keyof Business)[];

/** The edits lie over the draft, and the draft over the application that it amends. A missing answer is null. */
export function typedOf(
  form: PolicyRequirement[],
  amended: Application | undefined,
  draft: Draft,
  edits: Edits = {},
): Typed {
  const business = Object.fromEntries(
    businessFields.map((name) => [name, edits[name] ?? draft[name] ?? amended?.[name] ?? '']),
  );
  // A consent that was rejected has to be given anew.
  const unticked = (amended?.requirements ?? []).filter(
    ({ type, state }) => type === 'consent' && state === 'rejected',
  );
  const answers: Answers = {
    ...amended?.answers,
    ...Object.fromEntries(unticked.map(({ key }) => [key, null])),
    ...draft.answers,
    ...edits.answers,
  };
  return {
    ...(business as Business),
    replies: edits.replies ?? draft.replies ?? {},
    step: edits.step ?? draft.step ?? undefined,
    answers: Object.fromEntries(form.map(({ key }) => [key, answers[key] ?? null])),
  };
}

function pick<Values extends object>(values: Values, keep: (name: keyof Values) => boolean): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([name]) => keep(name as keyof Values))) as Partial<Values>;
}

/** The edits that were made while `sent` was on its way. */
function since(sent: Edits, { answers = {}, ...fields }: Edits): Edits {
  const later = pick(answers, (key) => answers[key] !== sent.answers?.[key]);
  return {
    ...pick(fields, (name) => fields[name] !== sent[name]),
    ...(Object.keys(later).length > 0 && { answers: later }),
  };
}

function isSensitive(requirement: PolicyRequirement): boolean {
  return requirement.sensitive || (requirement.type === 'group' && requirement.fields.some((field) => field.sensitive));
}

/**
 * Saves typing to the server, one call at a time. Only the edits are held here, and laid over the server's draft, so a page
 * that stood open takes up what another device wrote. Until they are saved they also lie in the browser's storage.
 */
export class DraftEditor {
  private state: EditorState;
  private readonly listeners = new Set<() => void>();
  private saving: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private closed = false;

  constructor(
    private readonly localName: string,
    private readonly amended: Application | undefined,
    draft: Draft,
    private form: PolicyRequirement[],
    firstEdits: Edits,
  ) {
    this.state = { draft, edits: readLocalDraft<Edits>(localName) ?? firstEdits };
  }

  readonly read = (): EditorState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes up what another device wrote, or a policy that was published meanwhile. */
  follow(draft: Draft, form: PolicyRequirement[]): void {
    this.form = form;
    this.set({ ...this.state, draft });
  }

  edit({ answers, ...fields }: Edits): void {
    const { edits } = this.state;
    this.set({
      ...this.state,
      edits: { ...edits, ...fields, ...(answers && { answers: { ...edits.answers, ...answers } }) },
    });
    this.saveAfter(pauseMs);
  }

  /** Gives the draft once it holds every edit so far. */
  save(): Promise<Draft> {
    clearTimeout(this.timer);
    const saved = this.saving.then(() => this.send());
    this.saving = saved.catch((error: unknown) => {
      this.set({ ...this.state, failure: describeFailure(error) });
      const status = statusOf(error) ?? 500;
      if (this.listeners.size > 0 && (status >= 500 || status === 429)) this.saveAfter(retryMs);
    });
    return saved;
  }

  saveAfter(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), delayMs);
  }

  /** The application was sent, and a later save would start a new draft. */
  close(): void {
    this.closed = true;
    writeLocalDraft(this.localName, undefined);
  }

  private async send(): Promise<Draft> {
    const { draft: held, edits } = this.state;
    if (this.closed || Object.keys(edits).length === 0) return held;
    const draft = await this.saveOver(held, edits);
    // A read that began before the save would bring the old draft back.
    await queryClient.cancelQueries(draftQuery);
    queryClient.setQueryData(draftQuery.queryKey, draft);
    this.set({ draft, edits: since(edits, this.state.edits) });
    return draft;
  }

  /** If another device has saved meanwhile, the edits are laid over what it wrote. */
  private async saveOver(held: Draft, edits: Edits, triesLeft = 3): Promise<Draft> {
    const { policyVersion, applicationId, updatedAt } = held;
    const typed = typedOf(this.form, this.amended, held, edits);
    try {
      return await api.applications.saveDraft({ ...typed, policyVersion, replaces: { applicationId, updatedAt } });
    } catch (error) {
      if (statusOf(error) !== 409 || triesLeft === 0) throw error;
      const stored = await api.applications.draft();
      if (stored.applicationId === applicationId)
        return this.saveOver({ ...stored, policyVersion }, edits, triesLeft - 1);
      await queryClient.invalidateQueries(myApplicationsQuery);
      throw error;
    }
  }

  private set(state: EditorState): void {
    this.state = state;
    const { answers = {}, ...fields } = state.edits;
    const plain = pick(answers, (key) => this.form.some((each) => each.key === key && !isSensitive(each)));
    const unsaved = !this.closed && Object.keys(state.edits).length > 0;
    writeLocalDraft(this.localName, unsaved ? { ...fields, answers: plain } : undefined);
    for (const listener of this.listeners) listener();
  }
}
