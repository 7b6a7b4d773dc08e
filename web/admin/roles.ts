import type { StaffRole } from '../data/session.js';

export const roleTerms: Record<StaffRole, { label: string; description: string }> = {
  viewer: { label: 'Viewer', description: 'Reads and exports applications and vendors.' },
  reviewer: { label: 'Reviewer', description: 'Also decides, sends back, claims and adds notes.' },
  admin: { label: 'Admin', description: 'Also suspends and reinstates vendors.' },
  superAdmin: { label: 'Super admin', description: 'Also manages staff, API keys and webhooks.' },
};
