export { ApplicationPage } from './application/application-page.js';
export { QueuePage } from './queue/queue-page.js';
