import chardet from 'chardet';
import iconv from 'iconv-lite';

// A detector alone takes a few umlauts for Czech or Turkish. So each code page is tried, and its words are looked at.

/** The letters beyond ASCII of the languages that are written in each. */
const alphabets: Record<string, string[]> = {
  'windows-1252': [
    'äöüßé',
    'àâæçéèêëîïôœùûüÿ',
    'áéíóúüñ',
    'áâãàçéêíóôõú',
    'àèéìòùíóúïüç',
    'åäöéšž',
    'æøåé',
    'áðéíóúýþæö',
  ],
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž', 'äöüßé'],
  'windows-1254': ['çğıi̇öşüâîû', 'äöüßé'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'],
  macintosh: ['äöüßé', 'àâæçéèêëîïôœùûüÿ', 'áéíóúüñ', 'áâãàçéêíóôõú', 'åäöæø'],
  cp850: ['äöüßé', 'àâæçéèêëîïôùûüÿ', 'áéíóúüñ', 'áâãàçéêíóôõú', 'åäöæø'],
  'windows-1251': ['абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґўђјљњћџ'],
  'windows-1253': ['αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ'],
};
const western = 'windows-1252';

/** The characters that may stand beside a word, or between two. */
const punctuation = /[\p{ASCII}\s’´·–—…]/u;
const atEitherEnd = /^[«»“”„‘‚¿¡€£¥§©•°]+|[«»“”‘€£¥©®™°ºª²³]+$/gu;

function isWord(decoded: string, languages: string[]): boolean {
  const word = decoded.replace(atEitherEnd, '');
  const letters = [...word.toLowerCase()].filter((letter) => !punctuation.test(letter));
  const isLatin = letters.some((letter) => /\p{Script=Latin}/u.test(letter));
  const looksMisread = isLatin ? /\P{ASCII}{4}|\p{Ll}(?![A-Z])\p{Lu}|^(?![a-z])\p{Ll}\p{Lu}/u : /[a-z]|\p{Ll}\p{Lu}/u;
  if (letters.length > 0 && looksMisread.test(word)) return false;
  return languages.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

/** Takes a sample of words, which is enough to tell the code page and keeps a large file quick. */
function wordsBeyondAscii(bytes: Buffer): Buffer[] {
  const words = new Set<string>();
  let seen = 0;
  // The pattern starts at a word's first byte beyond ASCII and looks back, so that ASCII words cost next to nothing.
  const fromFirstSuchByte = /[\x80-\xff](?<=([a-zA-Z]{0,59}).)[a-zA-Z\x80-\xff]*/gs;
  for (const [rest, start] of bytes.toString('latin1').matchAll(fromFirstSuchByte)) {
    if (words.add(`${start}${rest.slice(0, 60)}`.slice(0, 60)).size === 2_000 || ++seen === 200_000) break;
  }
  return [...words].map((word) => Buffer.from(word, 'latin1'));
}

/** Gives the one code page in which the text reads best, or else those between which it cannot tell. */
export function likelyCodePages(bytes: Buffer): string[] {
  const words = wordsBeyondAscii(bytes);
  const tried = Object.entries(alphabets).map(([name, languages]) => {
    const read = words.map((word) => iconv.decode(word, name));
    return { name, text: read.join(' '), misfits: read.filter((word) => !isWord(word, languages)).length };
  });
  const fewest = Math.min(...tried.map(({ misfits }) => misfits));
  const sample = Buffer.concat(words.flatMap((word) => [word, Buffer.from(' ')]));
  const [detected] = chardet.analyse(sample);
  const isEastAsian = /^(?:Shift_JIS|GB18030|Big5|EUC-)/.test(detected?.name ?? '');
  if (detected && isEastAsian && detected.confidence === 100 && fewest > 0) return [detected.name];
  if (fewest > words.length / 2) return [];

  const best = tried.filter(({ misfits }) => misfits === fewest);
  const distinct = best.filter(({ text }, index) => best.findIndex((other) => other.text === text) === index);
  // Western letters win a tie, but for those of Icelandic, whose bytes are far more often Turkish.
  const favoured = distinct.find(({ name, text }) =>
    name === western ? !/[ýþð]/i.test(text) : name === detected?.name,
  );
  return (favoured ? [favoured] : distinct).map(({ name }) => name);
}
