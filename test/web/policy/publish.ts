import type { App } from '../../support/app.js';

export async function publish(app: App, policy: object | string) {
  const superAdmin = await app.user('superAdmin');
  const headers = typeof policy === 'string' ? { 'Content-Type': 'application/yaml' } : {};
  return superAdmin.must(superAdmin.send('PUT', '/admin/vendor/policy', policy, headers));
}
