const numbered = (words: string, valueAt: (index: number) => number): [string, number][] =>
  words.split(' ').map((word, index) => [word, valueAt(index)]);
const [units, tens] = [(index: number): number => index + 1, (index: number): number => 20 + index * 10];

const values = new Map([
  ...numbered('one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen', units),
  ...numbered('sixteen seventeen eighteen nineteen', (index) => 16 + index),
  ...numbered('first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth', units),
  ...numbered('i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx', units),
  ...numbered('twenty thirty forty fifty sixty seventy eighty ninety', tens),
  ['fourty', 40],
]);

/** The digits for a number in English words, a Roman numeral or an ordinal such as `3rd`. */
export function numberIn(word: string): string | undefined {
  return values.get(word)?.toString() ?? /^0*(\d+)(?:st|nd|rd|th)?$/.exec(word)?.[1];
}

/** `forty` and `four` make `44`. */
export function compoundNumber(first: string, second: string): string | undefined {
  const [ten = 0, unit = 0] = [values.get(first), values.get(second)];
  return first.endsWith('ty') && ten >= 20 && unit >= 1 && unit <= 9 ? String(ten + unit) : undefined;
}
