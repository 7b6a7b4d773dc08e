import { tsImport } from 'tsx/esm/api';
import startServers from '../jest/global-setup.js';

export default async function globalSetup() {
  const { releases } = await tsImport('./releases.ts', import.meta.url);
  const { buildRelease } = await tsImport('./build-release.ts', import.meta.url);
  for (const release of releases) buildRelease(release);
  await startServers();
}
