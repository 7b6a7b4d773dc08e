import { z } from 'zod';
import { Refusal } from '../errors.js';
import { timestamp, uuid } from '../fields.js';

export const mebibyte = 1_048_576;
export const maxFileBytes = 20 * mebibyte;

export const fileTypes = ['application/pdf', 'image/jpeg', 'image/png', 'image/webp', 'image/heic'] as const;
export type FileType = (typeof fileTypes)[number];

const scanStates = ['passed', 'pending', 'infected', 'unscannable', 'unscanned'] as const;
export type ScanState = (typeof scanStates)[number];

/** The verdicts after which a file can never be used. */
type FailedScan = Extract<ScanState, 'infected' | 'unscannable'>;

export interface FailedFile {
  id: string;
  scan: FailedScan;
}

export const hasFailedScan = (scan: ScanState): scan is FailedScan => scan === 'infected' || scan === 'unscannable';

export const unscannableAdvice = 'Send a smaller copy without a password, or a picture of it.';

/** Why the answer that holds such a file is rejected. */
export const scanProblems = {
  infected: { code: 'other', message: 'A file holds a virus. Upload another.' },
  unscannable: { code: 'other', message: `A file could not be scanned for viruses. ${unscannableAdvice}` },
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
export function refuseFile(code: string, message: string): Refusal {
  return new Refusal('VALIDATION_ERROR', message, { errors: [{ path: ['file'], code, message }] });
}

export function fileTooLarge(): Refusal {
  return new Refusal('HTTP_413', `The file is larger than the limit of ${inMebibytes(maxFileBytes)}.`);
}
