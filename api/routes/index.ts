import { administration } from './administration.js';
import { appeals } from './appeals.js';
import { applying } from './applications/applying.js';
import { decisions } from './applications/decisions.js';
import { requirements } from './applications/requirements.js';
import { review } from './applications/review.js';
import { checks } from './checks.js';
import { events } from './events.js';
import { files } from './files.js';
import { imports } from './imports.js';
import { languages } from './languages.js';
import { mail } from './mail.js';
import { messages } from './messages.js';
import { policy } from './policy.js';
import { privacy } from './privacy.js';
import { sanctions } from './sanctions.js';
import { signIn } from './sign-in.js';
import { staffInvitations } from './staff-invitations.js';
import { vendorRequirements } from './vendors/requirements.js';
import { vendors } from './vendors/vendors.js';
import { webhooks } from './webhooks.js';

export const resources = [
  signIn,
  applying,
  files,
  languages,
  review,
  requirements,
  checks,
  sanctions,
  policy,
  decisions,
  vendors,
  vendorRequirements,
  messages,
  appeals,
  imports,
  mail,
  events,
  webhooks,
  // First, or `/admin/staff/:id` would take the invitations' path for an id.
  staffInvitations,
  administration,
  privacy,
];
