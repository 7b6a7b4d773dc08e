import { Auth1797840000001 } from './1797840000001-auth.js';
import { Onboarding1797840000002 } from './1797840000002-onboarding.js';

export const migrations = [Auth1797840000001, Onboarding1797840000002];
