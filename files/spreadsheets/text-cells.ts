const separator = String.raw`[;\t\n\v\f\r\u0085\u2028\u2029]`;
const formula = String.raw`(?:(?!${separator})[\s\p{Cc}\p{Cf}"])*[=+\-@＝＋－＠]`;

/** A spreadsheet that splits at semicolons or tabs does not see our quotes, and so starts a cell at each separator. */
const startOfFormula = new RegExp(`(?<=^|${separator})(?=${formula})`, 'gu');
const guardOfFormula = new RegExp(`(?<=^|${separator})'(?=${formula})`, 'gu');

/** A spreadsheet that splits at commas does the same in a file with another delimiter. */
const formulaAfterComma = new RegExp(`(?<=,)(?=${formula})`, 'gu');
const guardAfterComma = new RegExp(`(?<=,)'(?=${formula})`, 'gu');

/** Digits that would lose a leading zero or turn into 9.19877E+11, and what a spreadsheet would trim. */
const changedOnImport = /^(?:0\d+$|\d{12,}$|[\t\r\n])/;

/** An apostrophe keeps what follows as text in a spreadsheet. */
export function asTextCell(value: string, delimiter = ','): string {
  const guarded = value.replace(startOfFormula, "'");
  return (
    (changedOnImport.test(value) ? "'" : '') + (delimiter === ',' ? guarded : guarded.replace(formulaAfterComma, "'"))
  );
}

/** Undoes `asTextCell`, and also the `="007"` with which other programs keep a cell as text. */
export function fromTextCell(cell: string): string {
  if (!cell.includes("'")) return cell.replace(/^="([^"]*)"$/, '$1');
  const unguarded = cell.replace(guardOfFormula, '').replace(guardAfterComma, '');
  return unguarded.replace(/^'(?=\d+$|[\t\r\n])/, '');
}
