import type { Application, Draft, FieldError, PolicyRequirement } from '../../../client/index.js';
import { type Section, sectionsOf } from '../../answers/form.js';
import { isMissing, needsChange } from '../../answers/standing.js';
import { type MessageKey, t } from '../../languages/translate.js';
import { businessFields } from '../draft/edits.js';

/** Its title follows the page's language. */
function ownStep(id: string, title: MessageKey): Section {
  return {
    id,
    requirements: [],
    get title() {
      return t(title);
    },
  };
}

/** The ids of our own steps start with a character that no requirement's key does. */
export const businessStep = ownStep('_business', 'form.businessStep');
export const summaryStep = ownStep('_summary', 'form.summaryStep');
const changesStepId = '_changes';

/** Where nothing is asked but the business's details, they are the whole form. */
export function stepsOf(form: PolicyRequirement[], draft: Draft): Section[] {
  const sections = sectionsOf(form, draft.requirements);
  return sections.length > 0 ? [businessStep, ...sections, summaryStep] : [businessStep];
}

/** The step with the answers that must change, and any requirement that comes to apply through those changes. */
export function changesStepOf(form: PolicyRequirement[], draft: Draft, amended?: Application): Section | undefined {
  if (!amended?.requirements.some(needsChange)) return undefined;
  const settled = amended.requirements.filter((standing) => !needsChange(standing));
  const isOpen = ({ key }: PolicyRequirement): boolean =>
    draft.requirements.some((each) => each.key === key) && !settled.some((each) => each.key === key);
  return { id: changesStepId, title: t('form.changesStep'), requirements: form.filter(isOpen) };
}

/** One name for a business field or an answer, which may have the same key. */
export function placeOf({ path }: Pick<FieldError, 'path'>): string {
  return path.slice(0, 2).join('.');
}

export function placesOf(step: Section): string[] {
  return step === businessStep ? businessFields : step.requirements.map(({ key }) => `answers.${key}`);
}

/** All that keeps a draft from a reviewer. The API takes one with a missing answer, but would only ask for it by mail. */
export function blockingErrorsOf(draft: Draft): FieldError[] {
  const blank = businessFields
    .filter((name) => draft[name] === undefined && !draft.applicationId)
    .map((name) => ({ path: [name], code: 'too_small', message: t('server.required') }));
  const open = draft.requirements
    .filter((standing) => standing.required && needsChange(standing))
    .map((standing) => ({
      path: ['answers', standing.key],
      code: standing.state,
      message:
        isMissing(standing) || standing.type === 'consent'
          ? t('server.required')
          : standing.state === 'rejected'
            ? t('form.changeOrExplain')
            : t('form.changeFirst'),
    }));
  const refused = new Set(draft.errors.map(placeOf));
  return [...draft.errors, ...[...blank, ...open].filter((error) => !refused.has(placeOf(error)))];
}
