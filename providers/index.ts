import type { RegisterName } from '../domain/policy/registers.js';
import { companiesHouse } from './companies-house/companies-house.js';
import { frenchRegister } from './french-register/french-register.js';
import type { Register } from './register.js';
import { vies } from './vies/vies.js';

export const registers: Record<RegisterName, Register> = {
  vies,
  'companies-house': companiesHouse,
  'french-register': frenchRegister,
};
