import * as accounts from '../accounts/personal-data.js';
import { appealData } from '../appeals/personal-data.js';
import { applicationData, decisionData, draftData } from '../applications/personal-data.js';
import { checkRunData, recheckData } from '../checks/personal-data.js';
import { eventData } from '../events/personal-data.js';
import { attachmentData, chunkData, fileData } from '../files/personal-data.js';
import { erasedSellerData, importData, importRowData } from '../imports/personal-data.js';
import { mailData } from '../mail/personal-data.js';
import * as matching from '../matching/personal-data.js';
import { messageData } from '../messages/personal-data.js';
import type { PersonalData } from '../personal-data.js';
import { policyData } from '../policy/personal-data.js';
import { hitData, listData } from '../sanctions/personal-data.js';
import * as vendors from '../vendors/personal-data.js';
import { deliveryData, webhookData } from '../webhooks/personal-data.js';
import { bookkeepingData, erasureData, idempotencyData, rateLimitData } from './plain-tables.js';

const { formerAddressData, ...accountsAndAccess } = accounts;
const { rolloutData, ...vendorsAndTeams } = vendors;

/** Every table, in the order of erasing. */
export const personalData: PersonalData[] = [
  ...Object.values(accountsAndAccess),
  // An open decision or a running rollout or import would go on copying its actor's name to applications and events.
  decisionData,
  rolloutData,
  importData,
  importRowData,
  erasedSellerData,
  // First, so that no register's answer arrives after the rest is erased.
  checkRunData,
  recheckData,
  hitData,
  applicationData,
  eventData,
  // Each of these is found through a later one: an event by its file, a file by its draft or message, a mail by its invitation.
  fileData,
  attachmentData,
  chunkData,
  draftData,
  messageData,
  appealData,
  mailData,
  ...Object.values(vendorsAndTeams),
  // After the teams, since deleting an owner's membership adds a row to `former_owner`.
  ...Object.values(matching),
  policyData,
  deliveryData,
  webhookData,
  idempotencyData,
  rateLimitData,
  // Rows of the tables above are found through these addresses.
  formerAddressData,
  erasureData,
  ...listData,
  ...bookkeepingData,
];
