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

/** Numbers filed under numeric keys, several to a key. It takes 14 bytes a row, where a `Map` of arrays takes ten times that. */
export class Postings {
  private rows = new Int32Array(16 * rowSize);
  private buckets = new Int32Array(8);
  /** Row 0 stays empty, and ends every bucket. */
  private end = rowSize;

  add(key: number, value: number): void {
    if (this.end === this.rows.length) this.grow();
    this.rows[this.end] = key;
    this.rows[this.end + 1] = value;
    this.link(this.end);
    this.end += rowSize;
  }

  forEach(key: number, visit: (value: number) => void): void {
    const { rows, buckets } = this;
    for (let row = buckets[key & (buckets.length - 1)]!; row > 0; row = rows[row + 2]!) {
      if (rows[row] === key) visit(rows[row + 1]!);
    }
  }

  private link(row: number): void {
    const bucket = this.rows[row]! & (this.buckets.length - 1);
    this.rows[row + 2] = this.buckets[bucket]!;
    this.buckets[bucket] = row;
  }

  private grow(): void {
    const rows = new Int32Array(this.rows.length * 2);
    rows.set(this.rows);
    this.rows = rows;
    this.buckets = new Int32Array(this.buckets.length * 2);
    for (let row = rowSize; row < this.end; row += rowSize) this.link(row);
  }
}
