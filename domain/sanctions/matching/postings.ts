/** A 32-bit hash of a text, without the letter at `skipped` if that is given. */
export function hashOf(text: string, seed: number, skipped = -1): number {
  let hash = Math.imul(seed + 1, 0x9e3779b1);
  for (let at = 0; at < text.length; at++) {
    if (at === skipped) continue;
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Each row is a key, a value and the next row in its bucket. */
const rowSize = 3;
/** Rows are kept in pages, so that growing copies nothing and leaves no garbage. */
const pageBits = 10;
const rowsInPage = 1 << pageBits;

const startOf = (row: number): number => (row & (rowsInPage - 1)) * rowSize;

/** Numbers filed under numeric keys, several to a key. A row takes about 15 bytes, far less than in a `Map` of arrays. */
export class Postings {
  private readonly pages: Int32Array[] = [];
  /** The first row of each. Row 0 stays empty, and ends every bucket. */
  private buckets = new Int32Array(64);
  private lastRow = 0;

  add(key: number, value: number): void {
    const row = ++this.lastRow;
    const page = (this.pages[row >> pageBits] ??= new Int32Array(rowsInPage * rowSize));
    page[startOf(row)] = key;
    page[startOf(row) + 1] = value;
    if (row <= this.buckets.length * 2) return this.link(row);
    this.buckets = new Int32Array(this.buckets.length * 2);
    for (let each = 1; each <= row; each++) this.link(each);
  }

  forEach(key: number, visit: (value: number) => void): void {
    let row = this.buckets[key & (this.buckets.length - 1)]!;
    while (row > 0) {
      const page = this.pages[row >> pageBits]!;
      const start = startOf(row);
      if (page[start] === key) visit(page[start + 1]!);
      row = page[start + 2]!;
    }
  }

  private link(row: number): void {
    const page = this.pages[row >> pageBits]!;
    const bucket = page[startOf(row)]! & (this.buckets.length - 1);
    page[startOf(row) + 2] = this.buckets[bucket]!;
    this.buckets[bucket] = row;
  }
}
