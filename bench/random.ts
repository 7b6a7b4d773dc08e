export interface Random {
  /** A whole number from 0, and less than `bound`. */
  below(bound: number): number;
  pick<Item>(items: readonly Item[]): Item;
}

/** Gives the same numbers in every run, so that two builds are measured on the same data. */
export function seededRandom(seed: number): Random {
  let state = seed;
  function below(bound: number): number {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * bound);
  }
  return { below, pick: (items) => items[below(items.length)]! };
}

/** Replaces, drops, adds or swaps one letter, anywhere in a name. */
export function mistyped(name: string, { below, pick }: Random): string {
  const at = pick([...name.matchAll(/\p{L}/gu)]).index;
  const [before, letter, after] = [name.slice(0, at), name.charAt(at), name.slice(at + 1)];
  const other = String.fromCharCode((letter === letter.toLowerCase() ? 97 : 65) + below(26));
  const typed =
    before + pick([other + after, after, other + letter + after, after.charAt(0) + letter + after.slice(1)]);
  return typed === name ? mistyped(name, { below, pick }) : typed;
}
