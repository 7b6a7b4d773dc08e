export { erasure } from './erasure.js';
export { fileScan } from './file-scan.js';
export { mail } from './mail.js';
export { rollout } from './rollout.js';
export { staffDigest } from './staff-digest.js';
export { vendorApplication } from './vendor-application.js';
export { vendor } from './vendor.js';
export { webhookDeliveries } from './webhook-deliveries.js';
