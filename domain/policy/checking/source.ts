import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type YAMLError } from 'yaml';
import type { FieldError } from '../../errors.js';
import { quoted } from '../../nearest.js';
import { unstorable } from '../../text.js';
import { policyLimits } from '../policy.js';
import { beyondBounds, maxDepth, sizeLimit, tooDeep } from './bounds.js';

type Path = FieldError['path'];

export interface Fault extends FieldError {
  line: number;
  column: number;
}

export interface Source {
  /** Missing where the text cannot be read as YAML at all. */
  content?: { value: unknown };
  faults: Fault[];
  /** Adds the place of the error's path, or of as much of it as the text has. */
  locate(error: FieldError): Fault;
}

const maxAliases = 1_000;
const maxSyntaxFaults = 100;

const notTabs = 'YAML is indented with spaces, not tabs.';
const plainerMessages: Partial<Record<YAMLError['code'], string>> = {
  MULTIPLE_DOCS: 'A policy is one document. Remove this "---".',
  TAB_AS_INDENT: notTabs,
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation here, and put a text that holds ": " in quotes.',
  TAG_RESOLVE_FAILED: 'Put a text that starts with "!" in quotes.',
};

/** Common mistakes that the YAML parser reports as something else, and often on another line. */
const commonMistakes: [RegExp, string][] = [
  [/^ *```/m, 'Remove the ``` of Markdown.'],
  [/^ *\/\//m, 'A comment starts with #, not //.'],
  [/^[ -]*(?:[\w"]+:)?\u00a0/m, 'This line has a no-break space. Type a plain one.'],
  [/^ *\t[\t ]*[\w-]/m, notTabs],
];

class Unreadable extends Error {
  constructor(
    readonly path: Path,
    message: string,
  ) {
    super(message);
  }
}

/** Notes where each path starts, finds doubled keys, and measures what aliases would expand to before they do. */
function survey(root: unknown, offsets: Map<string, number>): FieldError[] {
  const doubled: FieldError[] = [];
  const anchoredSizes = new Map<string, number>();
  let aliases = 0;

  function sizeOfMap(pairs: { key: unknown; value: unknown }[], path: Path): number {
    const seen = new Set<string>();
    return pairs.reduce((size, { key, value }) => {
      if (!isScalar(key)) throw new Unreadable(path, 'A key must be a plain word.');
      const name = key.source ?? '';
      if (name === '__proto__' || unstorable(name)) throw new Unreadable(path, 'A key must be a plain word.');
      const inner = sizeOf(value, [...path, name], key.range?.[0]);
      if (seen.has(name))
        doubled.push({ path: [...path, name], code: 'custom', message: `${quoted(name)} is given twice.` });
      seen.add(name);
      return size + name.length + inner;
    }, 0);
  }

  function sizeOf(node: unknown, path: Path, offset?: number): number {
    if (!isNode(node)) return 0;
    offsets.set(JSON.stringify(path), offset ?? node.range?.[0] ?? 0);
    if (path.length > maxDepth) throw new Unreadable(path, tooDeep);
    if (isAlias(node)) {
      if (++aliases > maxAliases) throw new Unreadable(path, `A policy may use at most ${maxAliases} aliases.`);
      const size = anchoredSizes.get(node.source);
      if (size === undefined)
        throw new Unreadable(path, `The alias *${node.source.slice(0, 64)} has no anchor above it.`);
      return size;
    }
    const fault = isScalar(node) && unstorable(String(node.value));
    if (fault) throw new Unreadable(path, fault.message);
    // An alias inside its own anchor would never end.
    if (node.anchor) anchoredSizes.delete(node.anchor);
    let size = 1;
    if (isMap(node)) size += sizeOfMap(node.items, path);
    else if (isSeq(node))
      size += node.items.reduce<number>((sum, item, index) => sum + sizeOf(item, [...path, index]), 0);
    else size += node.source?.length ?? 0;
    if (size > policyLimits.bytes) throw new Unreadable(path, `Its aliases expand to more than ${sizeLimit}.`);
    if (node.anchor) anchoredSizes.set(node.anchor, size);
    return size;
  }

  sizeOf(root, []);
  return doubled;
}

/** The same text, however it was saved. */
export function normalSource(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** Reads YAML 1.2, in which `NO` is Norway. JSON is read as the YAML that it is, which gives it lines too. */
export function readSource(text: string): Source {
  const lines = new LineCounter();
  const offsets = new Map<string, number>();
  const at = (offset: number, error: FieldError): Fault => {
    const { line, col } = lines.linePos(offset);
    return { ...error, line: line || 1, column: col || 1 };
  };
  const offsetOf = (path: Path): number =>
    offsets.get(JSON.stringify(path)) ?? (path.length > 0 ? offsetOf(path.slice(0, -1)) : 0);
  const locate = (error: FieldError): Fault => at(offsetOf(error.path), error);
  const refused = (code: string, message: string, path: Path = []): Source => ({
    faults: [locate({ path, code, message })],
    locate,
  });

  const excess = beyondBounds(text);
  if (excess) return refused('too_big', excess);
  const options = { schema: 'core', merge: true, uniqueKeys: false, resolveKnownTags: false, prettyErrors: false };
  const document = parseDocument(text, { ...options, lineCounter: lines, logLevel: 'error' });
  const faults = [...document.errors, ...document.warnings]
    .slice(0, maxSyntaxFaults)
    .map(({ code, message, pos }) =>
      at(pos[0], { path: [], code: 'invalid_format', message: plainerMessages[code] ?? `${message.slice(0, 200)}.` }),
    );
  if (faults.length > 0) {
    const causes = commonMistakes.flatMap(([pattern, message]) => {
      const offset = text.search(pattern);
      return offset < 0 ? [] : at(offset, { path: [], code: 'invalid_format', message });
    });
    return { faults: causes.length > 0 ? causes : faults, locate };
  }
  try {
    const doubled = survey(document.contents, offsets);
    return { content: { value: document.toJS({ maxAliasCount: -1 }) }, faults: doubled.map(locate), locate };
  } catch (error) {
    // The library throws where `<<` merges something that is no mapping.
    return refused('invalid_format', (error as Error).message.replace(/\.?$/, '.'), (error as Unreadable).path);
  }
}
