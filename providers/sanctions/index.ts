export { downloadList } from './download.js';
export type { ListFile } from './list-file.js';
export { readOfficialList } from './read-list.js';
