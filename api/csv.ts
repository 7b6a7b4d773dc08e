import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify/sync';
import type { Response } from 'express';
import { z } from 'zod';
import { englishRefusal } from '../domain/errors.js';
import { asTextCell } from '../files/spreadsheets/text-cells.js';

/** Each export holds a database connection for as long as its client reads. */
export const maxExportsAtOnce = 3;
const stalledAfterMs = 55_000;
let running = 0;

const delimiters = { ',': ',', ';': ';', '\t': '\t', comma: ',', semicolon: ';', tab: '\t' };

export const delimiterSchema = z
  .enum(Object.keys(delimiters), { error: 'Must be one of: comma, semicolon, tab.' })
  .optional()
  .describe('By name, or the character itself. Defaults to a comma. Excel wants a semicolon in much of Europe.');

interface CsvFormat {
  /** For rows that are objects, also their fields' paths. */
  headings: string[];
  delimiter?: string;
}

/** Gives the CSV piece by piece. It starts with a byte-order mark, so that Excel opens it as UTF-8. */
export async function* csvText(
  { headings, delimiter: chosen = ',' }: CsvFormat,
  batches: AsyncIterable<object[]>,
): AsyncGenerator<string> {
  const delimiter = delimiters[chosen as keyof typeof delimiters];
  const format = {
    delimiter,
    record_delimiter: '\r\n',
    cast: { string: (value: string) => asTextCell(value, delimiter), boolean: String },
  };
  let start = `\uFEFF${stringify([headings], { ...format, quoted_match: /[,;\t]/ })}`;
  for await (const batch of batches) {
    yield (
      start +
      stringify(batch, { ...format, quoted_string: true, ...(!Array.isArray(batch[0]) && { columns: headings }) })
    );
    start = '';
  }
  if (start) yield start;
}

/** Streams batches as CSV. It stops reading when the client leaves. */
export async function sendCsv(
  response: Response,
  { name, ...format }: CsvFormat & { name: string },
  batches: AsyncGenerator<object[]>,
): Promise<void> {
  if (running >= maxExportsAtOnce) {
    const message = `${maxExportsAtOnce} exports are already running. Try again shortly.`;
    throw englishRefusal('TOO_MANY_REQUESTS', message, { retryAfterSeconds: 5 });
  }
  running += 1;
  try {
    const text = csvText(format, batches);
    // Read before any byte is sent, so that a failure can still be answered with an error.
    const first = await text.next();
    response.attachment(`${name}-${new Date().toISOString().slice(0, 10)}.csv`);
    response.setTimeout(stalledAfterMs);
    await pipeline(async function* () {
      yield first.value as string;
      yield* text;
    }, response);
  } catch (error) {
    const clientLeft = ['ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE', 'ERR_STREAM_DESTROYED'];
    if (!clientLeft.includes((error as { code?: string }).code ?? '')) throw error;
  } finally {
    await batches.return(undefined);
    running -= 1;
  }
}
