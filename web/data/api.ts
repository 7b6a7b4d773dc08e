import { createClient } from '../../client/index.js';

export const api = createClient({ baseUrl: location.origin, retries: 2 });
