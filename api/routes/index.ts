import { administration } from './administration.js';
import { applying } from './applying.js';
import { checks } from './checks.js';
import { decisions } from './decisions.js';
import { events } from './events.js';
import { files } from './files.js';
import { mail } from './mail.js';
import { policy, requirements } from './policy.js';
import { review } from './review.js';
import { staffInvitations } from './staff-invitations.js';
import { vendors } from './vendors.js';
import { webhooks } from './webhooks.js';

export const resources = [
  applying,
  files,
  review,
  requirements,
  checks,
  policy,
  decisions,
  vendors,
  mail,
  events,
  webhooks,
  administration,
  staffInvitations,
];
