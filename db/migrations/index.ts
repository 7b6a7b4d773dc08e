import { Onboarding1797840000002 } from './1797840000002-onboarding.js';

export const migrations = [Onboarding1797840000002];
