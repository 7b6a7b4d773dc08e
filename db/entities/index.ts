import * as integration from './integration.js';
import * as onboarding from './onboarding.js';

export const entities = [...Object.values(onboarding), ...Object.values(integration)];
