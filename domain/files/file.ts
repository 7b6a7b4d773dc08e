import { z } from 'zod';
import { Refusal } from '../errors.js';
import { timestamp, uuid } from '../fields.js';
import { type EnglishOnly, joined, type Message, sentence } from '../languages/message.js';

export const mebibyte = 1_048_576;
export const maxFileBytes = 20 * mebibyte;

export const fileTypes = ['application/pdf', 'image/jpeg', 'image/png', 'image/webp', 'image/heic'] as const;
export type FileType = (typeof fileTypes)[number];

const scanStates = ['passed', 'pending', 'infected', 'unscannable', 'unscanned'] as const;
export type ScanState = (typeof scanStates)[number];

/** The scan results after which a file can never be used. */
type FailedScan = Extract<ScanState, 'infected' | 'unscannable'>;

export interface FailedFile {
  id: string;
  scan: FailedScan;
}

export const hasFailedScan = (scan: ScanState): scan is FailedScan => scan === 'infected' || scan === 'unscannable';

export const unscannableAdvice = sentence('server.file.unscannableAdvice');

/** Why the answer that holds such a file is rejected. */
export const scanProblems = {
  infected: { code: 'other', ...sentence('server.file.virusFound') },
  unscannable: { code: 'other', ...joined(sentence('server.file.unscannableFound'), unscannableAdvice) },
} as const;

export const storedFileSchema = z
  .object({
    id: uuid,
    name: z.string().meta({ examples: ['licence.pdf'] }),
    type: z.enum(fileTypes).describe('Found from the content, whatever the name or the upload said.'),
    size: z.int().min(1).describe('In bytes.'),
    sha256: z.string().meta({ examples: ['5f70bf18a086007016e948b04aed3b82103a36bea41755b6cddfaf10ace3c6ef'] }),
    scan: z
      .enum(scanStates)
      .describe(
        'A `pending`, `infected` or `unscannable` file is not served. The scanner gave up on an `unscannable` one, and `unscanned` means that no virus scanner was set up.',
      ),
    createdAt: timestamp,
  })
  .meta({ id: 'StoredFile' });
export type StoredFile = z.infer<typeof storedFileSchema>;

export function inMebibytes(bytes: number): string {
  return `${Number((bytes / mebibyte).toFixed(1))} MiB`;
}

/** Its message stands alone, since a page shows it beside the file. */
export function refuseFile(code: string, message: Message): Refusal {
  return new Refusal('VALIDATION_ERROR', message, { errors: [{ path: ['file'], code, ...message }] });
}

/** For a file that only staff or programs send, such as an import. */
export const refuseFileInEnglish = (code: string, message: EnglishOnly): Refusal => refuseFile(code, { message });

export function fileTooLarge(): Refusal {
  return new Refusal('HTTP_413', sentence('server.file.tooLarge', { size: inMebibytes(maxFileBytes) }));
}
