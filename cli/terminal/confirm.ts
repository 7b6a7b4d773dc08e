import { createInterface } from 'node:readline';

const waitSeconds = 30;

/**
 * Lets a person at a terminal stop a command. A script may have a terminal too, so silence counts as yes. Without a
 * terminal, nothing is asked.
 */
export async function confirmAtTerminal(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY || process.stdin.readableEnded) return true;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  let timer: NodeJS.Timeout | undefined;
  const answer = await new Promise<string>((resolve) => {
    timer = setTimeout(resolve, waitSeconds * 1_000, 'yes');
    // Ctrl-C and Ctrl-D both close it.
    terminal.once('close', () => resolve('no'));
    terminal.question(`${question} Without an answer, it goes on in ${waitSeconds} seconds. [y/n] `, resolve);
  });
  clearTimeout(timer);
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
