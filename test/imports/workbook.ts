import { buffer } from 'node:stream/consumers';
import escapeHtml from 'escape-html';
import { ZipFile } from 'yazl';

/** A number with a format: its code, or the id of a built-in one. */
export const formatted = (value: number, format: string | number) => ({ value, format });

type Value = string | number | boolean | null | ReturnType<typeof formatted>;

const relations = (targets: Record<string, string>) =>
  `<Relationships>${Object.entries(targets)
    .map(
      ([target, type], index) =>
        `<Relationship Id="r${index}" Type="http://schemas.example/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

export type Parts = Record<string, string | Buffer>;

/** As Excel writes them, with shared texts, and without empty rows and cells. */
export function partsOf(sheets: Record<string, Value[][]>): Record<string, string> {
  const [texts, formats] = [[] as string[], [] as (string | number)[]];
  function cell(value: Value, reference: string) {
    if (value === null) return '';
    if (typeof value === 'string') return `<c r="${reference}" t="s"><v>${texts.push(value) - 1}</v></c>`;
    if (typeof value === 'object')
      return `<c r="${reference}" s="${formats.push(value.format)}"><v>${value.value}</v></c>`;
    return `<c r="${reference}" t="${typeof value === 'boolean' ? 'b' : 'n'}"><v>${Number(value)}</v></c>`;
  }
  const row = (values: Value[], index: number) =>
    values.length === 0
      ? ''
      : `<row r="${index + 1}">${values.map((value, at) => cell(value, `${String.fromCharCode(65 + at)}${index + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  return {
    '_rels/.rels': relations({ 'xl/workbook.xml': 'officeDocument' }),
    'xl/_rels/workbook.xml.rels': relations({
      ...Object.fromEntries(names.map((_, index) => [`sheet${index}.xml`, 'worksheet'])),
      ...{ 'texts.xml': 'sharedStrings', '/xl/styles.xml': 'styles' },
    }),
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/sheet${index}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/texts.xml': `<sst>${texts.map((text) => `<si><t>${escapeHtml(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, index) => (typeof code === 'number' ? '' : `<numFmt numFmtId="${164 + index}" formatCode="${escapeHtml(code)}"/>`)).join('')}</numFmts>
      <cellXfs><xf numFmtId="0"/>${formats.map((code, index) => `<xf numFmtId="${typeof code === 'number' ? code : 164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
  };
}

export function zipOf(parts: Parts): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}

/** An XLSX file. `more` are parts that are added, or that replace others. */
export const workbook = (sheets: Record<string, Value[][]>, more: Parts = {}) => zipOf({ ...partsOf(sheets), ...more });

export const textCells = (...texts: string[]) =>
  texts.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('');

/** A sheet from the XML of each row's cells, and of what follows its rows. */
export const sheetOf = (rows: string[], after = '') =>
  `<worksheet><sheetData><row>${rows.join('</row><row>')}</row></sheetData>${after}</worksheet>`;
