import { Refusal } from '../../../domain/errors.js';
import { refuseFileInEnglish } from '../../../domain/files/file.js';
import { XmlBeyondLimit } from '../../../runtime/xml.js';

export const damaged = (): Refusal =>
  refuseFileInEnglish('invalid_format', 'This is no XLSX workbook, or it is damaged. Save it again, as XLSX or CSV.');

const beyondLimit = (what: string): Refusal =>
  refuseFileInEnglish(
    'too_big',
    `The workbook has ${what}, which no spreadsheet writes. Save it again, as XLSX or CSV.`,
  );

export function asRefusal(error: unknown): Refusal {
  if (error instanceof XmlBeyondLimit) return beyondLimit(error.message);
  return error instanceof Refusal ? error : damaged();
}
