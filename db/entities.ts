import * as integration from './webhooks/entities.js';
import * as onboarding from './applications/entities.js';

export const entities = [...Object.values(onboarding), ...Object.values(integration)];
