import { z } from 'zod';
import { isOfficialList, officialLists } from './sanctions-lists.js';

/** A list of one's own must not pass for an official one, as `OFAC` would. */
export const listNameSchema = z
  .string({ error: 'Must be the name of a list, like eu.' })
  .regex(/^[A-Za-z][\w-]{0,63}$/, 'Must start with a letter, and have at most 64 letters, digits, "_" and "-".')
  .refine(
    (list) => isOfficialList(list) || !isOfficialList(list.toLowerCase().replaceAll('_', '-')),
    `Write an official list as one of: ${officialLists.join(', ')}.`,
  );
