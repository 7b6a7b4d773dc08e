export type Text = string | Record<string, string>;

export function baseOf(language: string): string {
  return language.replace(/-.*/, '');
}

/** A policy's text in the first of these languages that it has, else in English, else in the one that it names first. */
export function inLanguage(text: Text, wanted: readonly string[]): string {
  if (typeof text === 'string') return text;
  const given = Object.keys(text);
  const [best = given[0] ?? ''] = [...wanted, 'en'].flatMap((tag) => [
    ...given.filter((each) => each.toLowerCase() === tag.toLowerCase()),
    ...given.filter((each) => each === baseOf(tag)),
    ...given.filter((each) => baseOf(each) === baseOf(tag)),
  ]);
  return text[best] ?? '';
}
