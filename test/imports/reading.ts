import { readRow } from '../../domain/imports/seller.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { openSellersFile } from '../../files/spreadsheets/sellers-file.js';

export const policy = compilePolicy(1, {
  requirements: [
    { key: 'country', type: 'country', label: { en: 'Country', de: 'Land' } },
    { key: 'since', type: 'date', label: 'Trading since' },
    { key: 'turnover', type: 'number', label: 'Turnover' },
    { key: 'organic', type: 'boolean', label: 'Organic', required: false },
    {
      key: 'form',
      type: 'choice',
      label: 'Form',
      required: false,
      options: [{ value: 'company', label: { en: 'A company', de: 'Firma' } }],
    },
    { key: 'address', type: 'address', label: 'Address', required: false },
    { key: 'licence', type: 'document', label: 'Licence' },
  ],
} as any);

/** Gives for each row its seller, with the answers as `reading`, or else its number and errors. */
export async function read(content: string | Buffer, options = {}) {
  const { layout, rows } = await openSellersFile(Buffer.from(content), policy, options);
  const results: any[] = [];
  for await (const { number, cells } of rows()) {
    const { seller, errors } = readRow(cells, { columns: layout.columns, policy, options }, Date.now());
    results.push(seller ? { ...seller, reading: seller.reading.answers } : { number, errors });
  }
  return results;
}
