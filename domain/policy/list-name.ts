import { identifier } from './parts.js';
import { isOfficialList, officialLists } from './sanctions-lists.js';

/** A list of one's own must not pass for an official one, as `OFAC` would. */
export const listNameSchema = identifier('Must be the name of a list, like eu.').refine(
  (list) => isOfficialList(list) || !isOfficialList(list.toLowerCase().replaceAll('_', '-')),
  `Write an official list as one of: ${officialLists.join(', ')}.`,
);
