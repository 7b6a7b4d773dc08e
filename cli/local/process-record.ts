import { execFile } from 'node:child_process';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';

const run = promisify(execFile);

/** Process ids are reused, so a record also says when its process began. */
export interface ProcessRecord {
  pid: number;
  began: string;
}

async function startTimeOf(pid: number): Promise<string | null> {
  try {
    if (process.platform === 'linux') {
      const stat = await readFile(`/proc/${pid}/stat`, 'utf8');
      const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      const boot = await readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(() => '');
      return fields[0] === 'Z' ? null : `${boot.trim()}/${fields[19]}`;
    }
    const { stdout } =
      process.platform === 'win32'
        ? await run('powershell', ['-NoProfile', '-Command', `(Get-Process -Id ${pid}).StartTime.Ticks`])
        : await run('ps', ['-o', 'lstart=', '-p', String(pid)], { env: { ...process.env, LC_ALL: 'C', TZ: 'UTC' } });
    return stdout.trim() || null;
  } catch {
    return null;
  }
}

export async function recordProcess(file: string, pid: number): Promise<void> {
  await writeFile(`${file}.new`, JSON.stringify({ pid, began: await startTimeOf(pid) }), { mode: 0o600 });
  await rename(`${file}.new`, file);
}

/** The recorded process, if that very process still runs. */
export async function recordedProcess(file: string): Promise<ProcessRecord | null> {
  const record = await readFile(file, 'utf8')
    .then((text) => JSON.parse(text) as ProcessRecord | null)
    .catch(() => null);
  if (!record?.began || !Number.isInteger(record.pid)) return null;
  return (await startTimeOf(record.pid)) === record.began ? record : null;
}
