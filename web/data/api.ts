import { createClient } from '../../client/index.js';

export const api = createClient({ baseUrl: location.origin, retries: 2 });

/** For a plain link, so that the browser streams the file to disk. */
export const myDataUrl = '/vendor/my-data';
