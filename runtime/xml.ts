import { SaxesParser } from 'saxes';

export type Attributes = Partial<Record<string, string>>;

/** Names come without their namespace's prefix. `text` is what the element holds directly. */
export interface XmlReader {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

/** The parser holds an unfinished tag or text, and every open element with its attributes. */
const maxHeld = { characters: 2_000_000, depth: 100, attributes: 200 };

/** The message completes "The document has …". */
export class XmlBeyondLimit extends Error {
  override readonly name = 'XmlBeyondLimit';
}

/** XML Schema has two spellings for each truth value. */
export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

function lengthOfTag(name: string, attributes: Attributes): number {
  let [length, count] = [name.length, 0];
  for (const attribute in attributes) {
    if (++count > maxHeld.attributes)
      throw new XmlBeyondLimit(`an element with more than ${maxHeld.attributes} attributes`);
    length += attribute.length + (attributes[attribute]?.length ?? 0);
  }
  return length;
}

/** Gives a function that takes the document piece by piece, and null at its end. */
export function parserFor(reader: XmlReader): (piece: string | null) => void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  // For each open element, the length of its tag and of all those around it.
  const held: number[] = [];
  let [text, sinceTag] = ['', 0];
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    if (held.push((held.at(-1) ?? 0) + lengthOfTag(name, attributes)) > maxHeld.depth)
      throw new XmlBeyondLimit(`elements that are nested more than ${maxHeld.depth} deep`);
    [text, sinceTag] = ['', 0];
    reader.open?.(unprefixed(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    held.pop();
    reader.close?.(unprefixed(name), text);
    text = '';
  });
  return (piece) => {
    sinceTag += piece?.length ?? 0;
    if (sinceTag + (held.at(-1) ?? 0) > maxHeld.characters)
      throw new XmlBeyondLimit('a tag or text of millions of characters');
    parser.write(piece);
  };
}
