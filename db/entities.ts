import { apiKeyEntity, staffInvitationEntity } from './accounts/entities.js';
import { appealEntity } from './appeals/entities.js';
import { applicationEntity, decisionEntity, draftEntity, staffNoticeEntity } from './applications/entities.js';
import { checkRunEntity, recheckEntity } from './checks/entities.js';
import { eventEntity } from './events/entities.js';
import { attachmentEntity, chunkEntity, fileEntity } from './files/entities.js';
import { importEntity, importRowEntity } from './imports/entities.js';
import { mailEntity } from './mail/entities.js';
import { messageEntity } from './messages/entities.js';
import { policyEntity } from './policy/entities.js';
import { erasureEntity } from './privacy/entities.js';
import { hitEntity, listEntryEntity, listVersionEntity, screeningEntity } from './sanctions/entities.js';
import { rolloutEntity, vendorDeadlineEntity, vendorEntity } from './vendors/entities.js';
import { deliveryEntity, webhookEntity } from './webhooks/entities.js';

export const entities = [
  apiKeyEntity,
  appealEntity,
  applicationEntity,
  checkRunEntity,
  attachmentEntity,
  chunkEntity,
  decisionEntity,
  deliveryEntity,
  draftEntity,
  erasureEntity,
  eventEntity,
  fileEntity,
  hitEntity,
  importEntity,
  importRowEntity,
  listEntryEntity,
  listVersionEntity,
  mailEntity,
  messageEntity,
  policyEntity,
  recheckEntity,
  rolloutEntity,
  screeningEntity,
  staffInvitationEntity,
  staffNoticeEntity,
  vendorDeadlineEntity,
  vendorEntity,
  webhookEntity,
];
