import { buffer } from 'node:stream/consumers';
import escapeHtml from 'escape-html';
import { ZipFile } from 'yazl';

/** A number with a format of its own, such as a date's. */
export const formatted = (value: number, format: string) => ({ value, format });

type Value = string | number | boolean | null | ReturnType<typeof formatted>;

const relations = (targets: Record<string, string>) =>
  `<Relationships>${Object.entries(targets)
    .map(
      ([target, type], index) =>
        `<Relationship Id="r${index}" Type="http://schemas.example/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

/** An XLSX file as Excel writes one, with shared texts, and without its empty rows and cells. `more` are further parts. */
export function workbook(
  sheets: Record<string, Value[][]>,
  more: Record<string, string | Buffer> = {},
): Promise<Buffer> {
  const [texts, formats] = [[] as string[], [] as string[]];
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
  const parts = {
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
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${escapeHtml(code)}"/>`).join('')}</numFmts>
      <cellXfs><xf numFmtId="0"/>${formats.map((_, index) => `<xf numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
    ...more,
  };
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}
