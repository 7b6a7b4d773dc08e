import { type PageSetup, productName } from '../../domain/languages/page-setup.js';

export const setup = JSON.parse(document.getElementById('setup')?.textContent ?? '') as PageSetup;

export const siteName = setup.name ?? productName;
