import { checks } from '../doctor/checks/index.js';
import { examine, type Line } from '../doctor/examine.js';
import { findInstallation } from '../doctor/installation.js';
import { table } from '../terminal/table.js';

function asText(lines: Line[]): string {
  const rows = lines.flatMap(({ name, status, found, advice }) => {
    const [first = '', ...rest] = [...found.split('\n'), ...(advice ? [`-> ${advice}`] : [])];
    return [[name, status, first], ...rest.map((text) => ['', '', text])];
  });
  return table(['CHECK', 'STATUS', 'FOUND'], rows);
}

export async function doctor({ json }: { json?: boolean }): Promise<void> {
  const { installation, finding } = await findInstallation();
  const lines = [{ name: 'settings', ...finding }, ...(installation ? await examine(checks, installation) : [])];
  const ok = lines.every(({ status }) => status !== 'bad');
  console.log(json ? JSON.stringify({ ok, checks: lines }, null, 2) : asText(lines));
  if (!ok) process.exitCode = 1;
}
