import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { SettingsError, type Environment } from './reader.js';

/** UTF-8, or UTF-16 by its byte-order mark, with any line ending. */
export function decodeText(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

function decode(bytes: Buffer): string {
  const text = decodeText(bytes);
  if (text.includes('\0')) {
    throw new SettingsError([
      '.env holds NUL bytes, as UTF-32 and UTF-16 without a byte-order mark do. Save it as UTF-8.',
    ]);
  }
  return text;
}

/** dotenv skips a line that it cannot read and cuts a value at `#`. Either would silently change a setting. */
function unreadableLines(text: string): string[] {
  const problems: string[] = [];
  let openQuote: string | undefined;
  let openedAt = 0;
  text.split('\n').forEach((untrimmed, index) => {
    const line = untrimmed.trim();
    const report = (problem: string): unknown => problems.push(`.env, line ${index + 1}: ${problem}`);
    if (!openQuote && (line === '' || line.startsWith('#'))) return;
    if (line.includes('\uFFFD')) report('the text is not UTF-8, perhaps a Windows code page. Save the file as UTF-8.');
    if (openQuote) {
      if (line.includes(openQuote)) openQuote = undefined;
      return;
    }
    const [, name, value = ''] = /^(?:export\s+)?([\w.-]+)\s*=\s*(.*)$/.exec(line) ?? [];
    if (!name) report('expected NAME=value.');
    else if (/^[“”„‘’]/.test(value)) report(`${name} is in typographic quotes. Use straight ones.`);
    else if (/^["'`]/.test(value)) {
      if (!value.includes(value.charAt(0), 1)) [openQuote, openedAt] = [value.charAt(0), index + 1];
    } else if (/^[^#]*[^\s#]#|^#\S/.test(value))
      report(`a # would start a comment inside ${name}. Put the value in quotes.`);
  });
  if (openQuote) problems.push(`.env, line ${openedAt}: the quote is never closed.`);
  return problems;
}

export function parseEnvFile(bytes: Buffer): Environment {
  const text = decode(bytes);
  const problems = unreadableLines(text);
  if (problems.length > 0) throw new SettingsError(problems);
  return parse(text);
}

/** The process's environment, over `.env` in the working folder if there is one. */
export function readEnvironment(): Environment {
  let bytes: Buffer;
  try {
    bytes = readFileSync('.env');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' && existsSync('.env.txt')) {
      throw new SettingsError(['There is no .env, but a .env.txt, as Notepad names it. Rename it to .env.']);
    }
    // A folder named `.env` is usually a Python virtual environment.
    if (code === 'ENOENT' || code === 'EISDIR') return { ...process.env };
    throw new SettingsError([`.env cannot be read (${code}).`]);
  }
  return { ...parseEnvFile(bytes), ...process.env };
}
