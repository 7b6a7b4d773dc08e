/** Ways in which languages spell one sound in Latin letters. `S` stands for the sounds of "sh" and "ch". */
// prettier-ignore
const sounds: Record<string, string> = {
  shch: 'S', tsch: 'S', sch: 'S', tch: 'S', sh: 'S', ch: 'S', cz: 'S', sz: 'S',
  dzh: 'j', dsch: 'j', zh: 'j', dj: 'j', ph: 'f', th: 't', dh: 'd', kh: 'h', gh: 'g', ck: 'k',
  tz: 's', ts: 's', ce: 'se', ci: 'si', cy: 'si', ee: 'i', oo: 'u', ou: 'u',
  c: 'k', q: 'k', x: 'ks', z: 's', w: 'v', y: 'i',
};
const spellings = new RegExp(Object.keys(sounds).join('|'), 'g');

/** The Arabic "servant of" takes the article in many spellings: Abdul, Abd al, Abdel, or Abdur before an r. */
const servantOf = /^abd(?:[aeiou]{1,2}l|[aeiou]([rsnz])(?=\1|$))/;

/** So does "of the faith", which ends many Arabic names: al-Din, Eddine or uddin. */
const ofTheFaith = /[aeiou]+[ld]d(?:in|ine|een)$/;

export function withoutDoubles(text: string): string {
  for (let at = 1; at < text.length; at++) {
    if (text[at] === text[at - 1] && text[at]! > '9') return withoutDoubles(text.slice(0, at) + text.slice(at + 1));
  }
  return text;
}

/** Equal for most transliterations of one word. */
export function soundOf(text: string): string {
  const respelt = text
    .replace(servantOf, 'abd')
    .replace(ofTheFaith, 'aldin')
    .replace(/(?<=[oe])ff$/, 'v')
    // After a vowel, a j that closes the syllable is the German and Slavic spelling of y.
    .replace(/(?<=[eioy])j(?![aeiou])/g, 'i')
    .replace(/^x(?=[iu])/, 'sh')
    .replace(spellings, (letters) => sounds[letters] ?? letters)
    .replace(/(?<=.[aeiu])h$/, '');
  return withoutDoubles(respelt);
}

const consonantGroups: Record<string, string> = { g: 'k', d: 't', p: 'b', f: 'b', j: 's', S: 's', r: 'l' };

/** A sound's consonants, with those that transliterations confuse taken as one. It finds candidates, and is too loose to score. */
export function consonantsOf(sound: string): string {
  return withoutDoubles(sound.replace(/[aeiougdpfjSr]/g, (letter) => consonantGroups[letter] ?? ''));
}

/** The same with a mark where vowels stand, so that fewer words share it. */
export function shapeOf(sound: string): string {
  return sound.replace(/[aeiou]+|[gdpfjS]/g, (letters) => consonantGroups[letters] ?? '_');
}
