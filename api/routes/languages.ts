import { chooseLanguage, readPreference } from '../../db/languages/preferences.js';
import { invalid } from '../../domain/errors.js';
import { type Languages, offeredIn } from '../../domain/languages/catalogs.js';
import {
  describePreference,
  languageChoiceSchema,
  matchLanguage,
  ownLanguageSchema,
} from '../../domain/languages/preference.js';
import { type Resource, route } from '../routing/route.js';

function requireOffered(languages: Languages, tag: string): string {
  const language = matchLanguage(languages, [tag]);
  if (language) return language;
  const message = `Must be one of: ${offeredIn(languages).join(', ')}.`;
  throw invalid([{ path: ['language'], code: 'invalid_value', message }]);
}

export const languages: Resource = {
  name: 'Languages',
  description: "The language of a user's pages and mail.",
  routes: [
    route({
      id: 'getLanguage',
      method: 'get',
      path: '/vendor/language',
      summary: 'Read your language, and those on offer',
      access: 'user',
      returns: ownLanguageSchema,
      handle: async ({ db, actor, settings }) =>
        describePreference(settings.languages, await readPreference(db, actor.id)),
    }),
    route({
      id: 'chooseLanguage',
      method: 'put',
      path: '/vendor/language',
      summary: 'Choose your language',
      description:
        'It also holds for mail that is still queued. `de-AT` is taken as `de`, unless it is offered itself.',
      access: 'user',
      body: languageChoiceSchema,
      returns: ownLanguageSchema,
      async handle({ db, actor, body, settings }) {
        const chosen = body.language === null ? null : requireOffered(settings.languages, body.language);
        return describePreference(settings.languages, await chooseLanguage(db, actor.id, chosen));
      },
    }),
  ],
};
