import type { EntryDraft } from '../../domain/sanctions/entry-draft.js';
import { type ListContent, ListRefused } from '../../domain/sanctions/list-content.js';
import { describeMarkup } from '../../domain/sanctions/xml-roots.js';
import { parserFor, XmlBeyondLimit, type XmlReader } from '../../runtime/xml.js';
import { Entries } from './entries.js';
import { damaged, ListCutOff, type ListText } from './list-file.js';
import type { XmlElement } from './xml-element.js';

/** How one publisher writes its XML. */
export interface XmlFormat {
  root: string;
  entryElements: string[];
  /** Gives undefined for a ship or an aircraft. */
  readEntry(element: XmlElement): EntryDraft | undefined;
  /** A second id of the entry, by which a repeated one is known to be the same party. */
  referenceOf?(element: XmlElement): string | undefined;
  /** `root` has all of the document but its entries. Gives a date or time in ISO form. */
  publishedAt(root: XmlElement): string | undefined;
  /** The number of entries that the document says it has, with ships and aircraft. */
  statedCount?(root: XmlElement): string;
}

/** What is held at once: one entry, and the elements outside entries. */
const maxHeld = { elements: 100_000, characters: 10_000_000 };

function isoTimeOf(text = ''): string | null {
  // Without a zone, `Date` would take that of the machine.
  const time = /^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text) : NaN;
  return Number.isNaN(time) ? null : new Date(time).toISOString();
}

/** Builds a tree of the document, from which each entry is handed over and removed as soon as it is whole. */
class ListTree implements XmlReader {
  root?: XmlElement;
  entryCount = 0;
  readonly #open: { element: XmlElement; heldBefore: typeof maxHeld }[] = [];
  #held = { elements: 0, characters: 0 };

  constructor(
    private readonly format: XmlFormat,
    private readonly onRoot: (name: string) => void,
    private readonly onEntry: (element: XmlElement) => void,
  ) {}

  open(name: string, attributes: XmlElement['attributes']): void {
    const element: XmlElement = { name, attributes, text: '', children: [] };
    if (!this.root) this.onRoot(name);
    this.root ??= element;
    this.#open.push({ element, heldBefore: this.#held });
    this.#hold(1, name.length + Object.entries(attributes).join().length);
  }

  close(name: string, text: string): void {
    const closed = this.#open.pop();
    if (!closed) return;
    closed.element.text = text;
    this.#hold(0, text.length);
    if (!this.format.entryElements.includes(name)) return void this.#open.at(-1)?.element.children.push(closed.element);
    this.entryCount += 1;
    this.#held = closed.heldBefore;
    this.onEntry(closed.element);
  }

  #hold(elements: number, characters: number): void {
    this.#held = { elements: this.#held.elements + elements, characters: this.#held.characters + characters };
    if (this.#held.elements > maxHeld.elements || this.#held.characters > maxHeld.characters)
      throw new XmlBeyondLimit('an entry of enormous size, or a great deal outside its entries');
  }
}

export const notTheList = (fileName: string, title: string, looksLike: string): ListRefused =>
  new ListRefused(`${fileName} is not ${title}. It looks like ${looksLike}.`);

export async function readXmlList(
  { name, start, pieces }: ListText,
  format: XmlFormat,
  title: string,
): Promise<ListContent> {
  // HTML is seldom well-formed XML, so the parser could fail before it reaches the root.
  if (describeMarkup(start) === 'an HTML page') throw notTheList(name, title, 'an HTML page');
  const entries = new Entries(name);
  const tree = new ListTree(
    format,
    (root) => {
      if (root !== format.root) throw notTheList(name, title, describeMarkup(`<${root}>`));
    },
    (element) => {
      const draft = format.readEntry(element);
      if (draft) entries.add(draft, format.referenceOf?.(element));
    },
  );
  const parse = parserFor(tree);

  function write(piece: string | null): void {
    try {
      parse(piece);
    } catch (error) {
      if (error instanceof ListRefused) throw error;
      if (error instanceof XmlBeyondLimit) throw new ListRefused(`${name} has ${error.message}, which no list has.`);
      if (piece === null) throw new ListCutOff(name, 'its XML ends before the list does');
      const fault = (error as Error).message.slice(0, 100).replace(/\.$/, '');
      throw damaged(name, `its XML is not well-formed after ${tree.entryCount} entries (${fault})`);
    }
  }
  // The parser refuses blank lines before the XML declaration.
  for await (const piece of pieces) write(tree.root ? piece : piece.replace(/^\s+(?=<\?xml)/, ''));
  write(null);

  const { root, entryCount } = tree;
  const stated = root && format.statedCount?.(root);
  if (stated && Number(stated) > entryCount)
    throw new ListCutOff(name, `it says that it has ${Number(stated)} entries, but has ${entryCount}`);
  return { publishedAt: isoTimeOf(root && format.publishedAt(root)), entries: entries.all() };
}
