import { z } from 'zod';
import { parseOrRefuse } from '../../errors.js';
import { sentence } from '../../languages/message.js';
import { isUuid } from '../../uuid.js';
import { answerType, type DocumentAnswer, isUnfilled, refuse, refuseInEnglish } from './answer-type.js';
import { readParts } from './object-answers.js';
import { daySchema } from './plain/date.js';

const maxFiles = 10;

function readFileIds(typed: unknown): string[] {
  if (!Array.isArray(typed) || typed.length === 0 || typed.length > maxFiles) {
    refuseInEnglish('invalid_length', `Give 1 to ${maxFiles} files.`);
  }
  if (!typed.every(isUuid)) refuseInEnglish('invalid_format', 'Each must be the id that an upload gave.');
  return [...new Set(typed.map((id) => id.toLowerCase()))];
}

function readExpiry(typed: unknown, isNeeded: boolean): string | undefined {
  if (!isUnfilled(typed)) return parseOrRefuse(daySchema, typed);
  return isNeeded ? refuse('too_small', sentence('server.date.expiry')) : undefined;
}

export const documentType = answerType({
  options: {
    expires: z
      .union([z.boolean(), z.literal('optional')], { error: 'Must be true, false or optional.' })
      .default(false)
      .describe('With `optional`, an answer without `expiresOn` says that the document does not expire.'),
  },
  celType: () => ({ fileIds: 'list<string>', expiresOn: 'string' }),
  read: (typed, { expires }): DocumentAnswer =>
    readParts<DocumentAnswer>(typed, { fileIds: readFileIds, expiresOn: (part) => readExpiry(part, expires === true) }),
  asText({ fileIds, expiresOn }) {
    const files = fileIds.length === 1 ? sentence('phrase.file') : sentence('phrase.files', { count: fileIds.length });
    return (expiresOn ? sentence('phrase.validUntil', { what: files.message, day: expiresOn }) : files).message;
  },
  // Files are compared by their content.
  matchKey: () => null,
  // Every file is encrypted, and its id tells nothing.
  hasSecrets: () => false,
  documents: (value, { expires }) => [{ ...value, path: [], mustBeCurrent: expires !== false }],
});
