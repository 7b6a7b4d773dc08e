import { refuseFileInEnglish } from '../../../domain/files/file.js';
import { importLimits } from '../../../domain/imports/import.js';
import type { XmlReader } from '../../../runtime/xml.js';
import { stated } from '../sheet.js';
import type { Parts } from './parts.js';
import { damaged } from './xml.js';

/** A character that XML cannot hold is written like `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Joins a text's runs, and leaves out the phonetic guides of Japanese. */
export function textCollector(): Required<XmlReader> & { take(): string } {
  let [collected, isPhonetic] = ['', false];
  return {
    open: (name) => void (isPhonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 'rPh') isPhonetic = false;
      if (name === 't' && !isPhonetic) collected += text;
      if (collected.length > importLimits.rowCharacters)
        throw refuseFileInEnglish('too_big', `A cell has more than ${stated(importLimits.rowCharacters)} characters.`);
    },
    take() {
      const text = unescaped(collected);
      collected = '';
      return text;
    },
  };
}

/** Gives the text with this index. */
export type SharedTexts = (index: number) => string;

/** There may be millions of shared texts. As strings they would fill the heap, so they lie end to end in one buffer. */
export async function readSharedTexts(parts: Parts, path: string): Promise<SharedTexts> {
  const size = parts.sizeOf(path);
  // What takes two bytes in a UTF-16 part takes up to three here. The system provides only the memory that is written to.
  const bytes = Buffer.allocUnsafe(Math.ceil(size * 1.5));
  const starts = new Uint32Array(Math.ceil(size / '<si/>'.length) + 1);
  const collector = textCollector();
  let [count, end] = [0, 0];
  await parts.read(path, {
    open: collector.open,
    close(name, text) {
      if (name !== 'si') return collector.close(name, text);
      end += bytes.write(collector.take(), end);
      starts[++count] = end;
    },
  });
  return (index) => {
    if (!(Number.isInteger(index) && index >= 0 && index < count)) throw damaged();
    return bytes.toString('utf8', starts[index], starts[index + 1]);
  };
}
