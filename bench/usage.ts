import { readFile } from 'node:fs/promises';

export interface Usage {
  megabytes: number;
  cpuSeconds: number;
}

const ticksPerSecond = 100;

const read = (pid: number, file: string): Promise<string> => readFile(`/proc/${pid}/${file}`, 'utf8').catch(() => '');

/** With its children's, living or not, since Postgres has one for each connection. */
async function cpuSecondsOf(pid: number): Promise<number> {
  const fields = (await read(pid, 'stat')).replace(/^.*\) /, '').split(' ');
  const ticks = fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
  const children = (await read(pid, `task/${pid}/children`)).split(' ').filter(Boolean).map(Number);
  return (await Promise.all(children.map(cpuSecondsOf))).reduce((sum, each) => sum + each, ticks / ticksPerSecond);
}

/** As Linux counts it, so that asking costs the process nothing. */
export async function usageOfProcess(pid: number): Promise<Usage> {
  const [, kibibytes] = /^VmRSS:\s*(\d+)/m.exec(await read(pid, 'status')) ?? [];
  if (!kibibytes) throw new Error(`There is no /proc/${pid}. The process has ended, or this is not Linux.`);
  return { megabytes: (Number(kibibytes) * 1024) / 1e6, cpuSeconds: await cpuSecondsOf(pid) };
}
