import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';

export interface Company {
  number: string;
  name: string;
  status: string;
  url?: string;
}

export interface Finding {
  result: 'passed' | 'failed';
  detail: string;
  url?: string;
}

/** By `numberKey`. */
export type Register = Map<string, Company>;

const requiredColumns = ['number', 'name', 'status'] as const;

/** Case, accents, spaces and punctuation make no difference. */
function folded(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
}

/** A spreadsheet drops a number's leading zeros. */
const numberKey = (number: string): string => folded(number).replace(/^0+(?=.)/, '');

/** Excel saves "Unicode text" as UTF-16, and plain "CSV" in the system's code page. */
function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Node 20's own decoder takes this for Latin-1.
    return iconv.decode(bytes, 'windows-1252');
  }
}

/** Only the first line can tell, since a name may hold a comma where semicolons separate. */
function delimiterOf(text: string): string {
  const [heading = ''] = text.trimStart().split(/[\r\n]/, 1);
  const count = (delimiter: string): number => heading.split(delimiter).length;
  return [',', ';', '\t'].reduce((best, other) => (count(other) > count(best) ? other : best));
}

function columnsOf(heading: string[]): string[] {
  const columns = heading.map((name) => name.toLowerCase());
  const missing = requiredColumns.find((name) => !columns.includes(name));
  if (missing) throw new Error(`It has no column "${missing}". Its first line names: ${heading.join(', ')}.`);
  return columns;
}

export function parseRegister(bytes: Buffer): Register {
  const text = decode(bytes);
  const rows = parse<{ record: Company; info: { lines: number } }>(text, {
    columns: columnsOf as never,
    delimiter: delimiterOf(text),
    record_delimiter: ['\r\n', '\n', '\r'],
    info: true,
    trim: true,
    relax_quotes: true,
    relax_column_count_less: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
  });
  const register: Register = new Map();
  for (const { record: company, info } of rows) {
    const fault = (what: string): Error => new Error(`Line ${info.lines} ${what}.`);
    const blank = requiredColumns.find((name) => !folded(company[name] ?? ''));
    if (blank) throw fault(`has no ${blank}`);
    if (register.has(numberKey(company.number))) throw fault(`repeats the number ${company.number}`);
    if (company.url && !(/^https?:\/\//i.test(company.url) && URL.canParse(company.url)))
      throw fault('has a url that is no http or https address');
    register.set(numberKey(company.number), company);
  }
  if (register.size === 0) throw new Error('It lists no company.');
  return register;
}

export function lookUp(register: Register, number: string, name: string): Finding {
  if (number === '') return { result: 'failed', detail: 'The application gives no registration number.' };
  const company = register.get(numberKey(number));
  if (!company) return { result: 'failed', detail: `The register has no number ${number}.` };
  const url = company.url || undefined;
  if (folded(company.name) !== folded(name))
    return { result: 'failed', detail: `${company.number} is registered under another name: ${company.name}.`, url };
  // Else one company could apply twice, with and without a zero, and raise no `same_answer`.
  if (folded(company.number) !== folded(number))
    return { result: 'failed', detail: `The register writes ${number} as ${company.number}.`, url };
  const result = folded(company.status) === 'active' ? 'passed' : 'failed';
  return { result, detail: `${company.name} (${company.number}) is ${company.status}.`, url };
}
