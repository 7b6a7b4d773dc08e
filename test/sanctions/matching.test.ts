import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import type { Birth, ListEntry } from '../../domain/sanctions/entry.js';
import { hitThreshold, type Match, NameIndex, type Query } from '../../domain/sanctions/name-index.js';

type Type = ListEntry['type'];

function entryOf(name: string, type: Type, more: Partial<ListEntry> = {}): ListEntry {
  return { id: name, type, name, aliases: [], births: [], nationalities: [], programmes: [], ...more };
}

function indexOf(entries: ListEntry[]): NameIndex {
  const index = new NameIndex();
  for (const entry of entries) index.add(entry);
  return index;
}

const hitOn = (entry: ListEntry, query: Query): Match | undefined => indexOf([entry]).search(query)[0];
const isHit = (type: Type, name: string, listed: string): boolean =>
  Boolean(hitOn(entryOf(listed, type), { name, type }));
const day = (date: string): Birth => ({ from: date, to: date });
const years = (from: number, to = from): Birth => ({ from: `${from}-01-01`, to: `${to}-12-31` });

describe("a person's name", () => {
  test.each([
    ['word order', 'Quenneville Orsolya', 'Orsolya Quenneville'],
    ['case, accents and a comma', 'orsolya quennévillé', 'QUENNEVILLE, Orsolya'],
    ['a title', 'Prof. Dr. Orsolya Quenneville', 'QUENNEVILLE, Orsolya'],
    ['an initial', 'O. Quenneville', 'QUENNEVILLE, Orsolya'],
    ['a middle initial', 'Orsolya T. Quenneville', 'Orsolya Tindra Quenneville'],
    ['a missing middle name', 'Orsolya Quenneville', 'QUENNEVILLE, Orsolya Tindra'],
    ['a further middle name', 'Orsolya Tindra Quenneville', 'QUENNEVILLE, Orsolya'],
    ['a missing second surname', 'Evaristo Zubiaurre', 'ZUBIAURRE OLAZABAL, Evaristo'],
    ['a surname that is not repeated', 'Evaristo Zubiaurre', 'ZUBIAURRE ZUBIAURRE, Evaristo'],
    ['a shortened given name', 'Thad Quenneville', 'Thaddeus Quenneville'],
    ['a missing space', 'orsolyaquenneville', 'QUENNEVILLE, Orsolya'],
    ['a misplaced space', 'Orsol yaQuenneville', 'Orsolya Quenneville'],
    ['a particle', 'Tindra Oosterwijk', 'Tindra van Oosterwijk'],
    ['a joined article', 'Abdulwadud Alzarnuqi', 'AL-ZARNUQI, Abd al-Wadud'],
    ['another transliteration', 'Timofej Zhukhovitskij', 'Timofey Jukhovitsky'],
    ['other vowels', 'Mounzer Qarqouti', 'Munzir Karkuti'],
    ['a nickname', 'Bill Quenneville', 'William Quenneville'],
    ['the Ukrainian form of a Russian name', 'Oleksandr Hrabovenko', 'Aleksandr Grabovenko'],
    ['another romanization of a Korean surname', 'Lee Pom-ryol', 'RI, Pom Ryol'],
    ['a Korean surname that is also a word', 'Park Pom-ryul', 'PAK, Pom Ryol'],
    ['a joined "al-Din"', 'Taqieddine Zarnuqi', 'Taqi al-Din Zarnuqi'],
    ['a degree, a role and a number', 'Orsolya Quenneville MBA, Director 100%', 'QUENNEVILLE, Orsolya Tindra'],
    ['a remark in brackets', 'Orsolya Quenneville (sole trader)', 'QUENNEVILLE, Orsolya Tindra'],
    ['a trading name', 'Orsolya Quenneville t/a Candle Cove', 'Orsolya Quenneville'],
    ['padding', `${'Mr '.repeat(24)}Orsolya Quenneville b c d f g h j k`, 'Orsolya Quenneville'],
    ['Cyrillic', 'Тимофей Жуховицкий', 'ZHUKHOVITSKIY, Timofey'],
    ['Greek', 'Θρασύβουλος Καλαμπόκης', 'Thrasyvoulos Kalabokis'],
    ['Arabic, which writes few vowels', 'منذر القرقوطي', 'Mundhir al-Qarquti'],
    ['katakana, which adds vowels', 'ミルトン・ブラスコ', 'Milton Brasko'],
    ['Chinese characters', '欧阳蕴涵', 'Ouyang Yunhan'],
    ['Hangul', '탁범렬', 'TAK, Pom Ryol'],
    ['a letter of another script that looks alike', 'Orsolya Quеnnеville', 'Orsolya Quenneville'],
    ['one slip', 'Orsolya Qeunneville', 'Orsolya Quenneville'],
    ['one slip in a short word', 'Ika Quenneville', 'Ida Quenneville'],
  ])('is found in spite of %s', (_, name, listed) => expect(isHit('person', name, listed)).toBe(true));

  test.each([
    ['a shared first name', 'Orsolya Hush', 'Orsolya Hubbash'],
    ['a shared surname', 'Tindra Quenneville', 'Orsolya Quenneville'],
    ['given names without the surname', 'Orsolya Tindra', 'QUENNEVILLE, Orsolya Tindra'],
    ['a first name alone', 'Orsolya', 'Orsolya Quenneville'],
    ['a title and a first name', 'Sheikh Munzir', 'Sheikh Munzir Karkuti'],
    ['another middle name', 'Orsolya Tindra Quenneville', 'Orsolya Maeve Quenneville'],
    ['another initial', 'T. Quenneville', 'QUENNEVILLE, Orsolya'],
    ['an initial for the surname', 'Orsolya Q.', 'QUENNEVILLE, Orsolya'],
    ['a first name that is a particle too', 'Al Quenneville', 'QUENNEVILLE, Orsolya'],
    ['a listed name of one word inside a longer one', 'Munzir Karkuti', 'Munzir'],
    ['a slip in each part', 'Orsolka Quennevilde', 'Orsolya Quenneville'],
  ])('raises no hit for %s', (_, name, listed) => expect(isHit('person', name, listed)).toBe(false));

  test('a surname alone finds its bearers, unless much of the list has it', () => {
    const bearers = (count: number): NameIndex =>
      indexOf(Array.from({ length: count }, (_, at) => entryOf('KARKUTI, Munzir', 'person', { id: String(at) })));
    expect(bearers(3).search({ name: 'Karkuti' })).toHaveLength(3);
    expect(bearers(100).search({ name: 'Karkuti' })).toEqual([]);
    expect(bearers(100).search({ name: 'Munzir Karkuti' })).toHaveLength(100);
  });
});

describe("an organization's name", () => {
  test.each([
    ['another legal form', 'Velmorix Ltd', 'VELMORIX GmbH'],
    ['a legal form in full, at the other end', 'Open Joint Stock Company Velmorix', 'Velmorix OAO'],
    ['a transliterated legal form', 'Obshchestvo s ogranichennoy otvetstvennostyu Velmorix', 'ООО «Велморикс»'],
    ['a legal form without its space', 'VELMORIXAG', 'Velmorix AG'],
    ['a mistyped legal form', 'Velmorix Corporaton', 'Velmorix Corp'],
    ['a translated kind of body', 'Banque de Tarnholt', 'Bank of Tarnholt'],
    ['its own acronym beside it', 'TIM (Tarnholt Industrial Machinery)', 'Tarnholt Industrial Machinery'],
    ['a trading name', 'Velmorix Ltd t/a Candle Cove', 'Velmorix GmbH'],
    ['another name around it', 'Candle Cove (Tarnholt Shipping)', 'Tarnholt Shipping'],
    ['a branch', 'Tarnholt Shipping, Zembla Branch', 'Tarnholt Shipping'],
    ['a repeated word', 'Velmorix Velmorix Trading', 'Velmorix Trading LLC'],
    ['word order and articles', 'The Shipping Company of Tarnholt', 'Tarnholt Shipping Co.'],
    ['dots between initials', 'Q.Z.V.X. Trading', 'QZVX Trading'],
    ['spacing', 'Tarn Holt Shipping', 'Tarnholt Shipping'],
    ['an abbreviation', 'Tarnholt Intl Mfg', 'Tarnholt International Manufacturing'],
    ['initials for some words', 'NZ Tarnholt Shipping', 'New Zembla Tarnholt Shipping'],
    ['a number in words', 'Tarnholt Plant Sixty-Two', 'Tarnholt Plant 62'],
    ['a word for the trade', 'Velmorix', 'Velmorix Logistics'],
    ['a place in brackets', 'Tarnholt Shipping (Norway) AS', 'Tarnholt Shipping AS'],
    ['one slip', 'Velmorex Ltd', 'Velmorix Ltd'],
  ])('is found in spite of %s', (_, name, listed) => expect(isHit('organization', name, listed)).toBe(true));

  test.each([
    ['a shared legal form and trade', 'Velmorix Services Corp', 'Tarnholt Services Corp'],
    ['a common word alone', 'Services Ltd', 'Tarnholt Services Ltd'],
    ['a common word with another form', 'Logistics Ltd', 'Logistics Joint Stock Company'],
    ['common words that begin a longer name', 'Golden Harbor', 'Golden Harbor Shipping'],
    ['another trade', 'Tarnholt Bakery', 'Tarnholt Shipping'],
    ['another country', 'Tarnholt Shipping (Norway)', 'Tarnholt Shipping (Peru)'],
    ['another acronym', 'QZV Trading', 'QZX Trading'],
    ['a short name with another letter', 'Vorna Ltd', 'Torna Ltd'],
    ['a further name', 'Tarnholt Velmorix', 'Tarnholt'],
  ])('raises no hit for %s', (_, name, listed) => expect(isHit('organization', name, listed)).toBe(false));

  test('a name of only common words is found by the same words', () => {
    expect(isHit('organization', 'General Trading Centre Ltd', 'GENERAL TRADING CENTER')).toBe(true);
  });
});

describe('types', () => {
  test('a person is no hit on an organization of the same name, nor the other way round', () => {
    const name = 'Orsolya Quenneville';
    expect(hitOn(entryOf(name, 'organization'), { name, type: 'person' })).toBeUndefined();
    expect(hitOn(entryOf(name, 'person'), { name, type: 'organization' })).toBeUndefined();
  });

  test.each<[string, string, Type]>([
    ['Orsolya Quenneville', 'ORSOLYA LLC', 'organization'],
    ['Orsolya Quenneville', 'ORSOLYA LLC', null],
    ['Tindra Baker', 'TINDRA LLC', null],
    ['Orsolya LLC', 'Orsolya Quenneville', null],
    ['Orsolya Quenneville Catering Ltd', 'QUENNEVILLE, Orsolya', 'person'],
  ])('without a type, %s is no hit on %s', (name, listed, type) => {
    expect(hitOn(entryOf(listed, type), { name })).toBeUndefined();
  });

  test('without a type on either side, both persons and organizations are found', () => {
    expect(isHit(null, 'O. Quenneville', 'Orsolya Tindra Quenneville')).toBe(true);
    expect(isHit(null, 'Tindra Baker', 'Tindra Maeve Baker')).toBe(true);
    expect(isHit(null, 'Velmorix Limited', 'OOO Velmorix')).toBe(true);
  });
});

describe('birth dates', () => {
  const scoreOf = (name: string, born: string | null, ...births: Birth[]): number | undefined =>
    hitOn(entryOf('Orsolya Quenneville', 'person', { births }), { name, born })?.score;

  test('one that clearly differs lowers the same name, and drops a similar one', () => {
    expect(scoreOf('Orsolya Quenneville', '1990-06-20', day('1961-03-04'))).toBe(0.82);
    expect(scoreOf('Orsolya Qeunneville', '1990-06-20', day('1961-03-04'))).toBeUndefined();
  });

  test('one that agrees raises the score, by whichever listed date fits best', () => {
    const without = scoreOf('Orsolya Qeunneville', null, day('1961-03-04'))!;
    expect(scoreOf('Orsolya Qeunneville', '1961-03-04', years(1950), day('1961-03-04'))).toBeGreaterThan(without);
  });

  test.each<[string, string, Birth]>([
    ['a swapped day and month', '1961-04-03', day('1961-03-04')],
    ['one wrong digit', '1961-03-14', day('1961-03-04')],
    ['a year alone', '1961', day('1961-03-04')],
    ['a month alone', '1961-03', day('1961-03-04')],
    ['the year after a listed year', '1962-02-11', years(1961)],
    ['a day within a range', '1963-08-30', years(1960, 1965)],
    ['a day in the year of a first of January', '1961-08-30', day('1961-01-01')],
    ['two years from "circa"', '1963-08-30', { ...years(1961), isApproximate: true }],
  ])('%s is no clear difference', (_, born, birth) => {
    expect(scoreOf('Orsolya Qeunneville', born, birth)).toBeGreaterThanOrEqual(scoreOf('Orsolya Qeunneville', null)!);
  });
});

describe('aliases and reasons', () => {
  const entry = entryOf('KARKUTI, Munzir', 'person', {
    aliases: [
      { name: 'Evaristo Zubiaurre', isWeak: false },
      { name: 'Abu Tindra', isWeak: true },
    ],
    births: [day('1961-03-04')],
  });

  test('an entry is one hit, under its name that fits best', () => {
    expect(indexOf([entry]).search({ name: 'Zubiaurre Evaristo' })).toEqual([
      {
        entry,
        matchedName: 'Evaristo Zubiaurre',
        score: 1,
        reasons: ['The name has the same words as the listed alias "Evaristo Zubiaurre".'],
      },
    ]);
  });

  test('a vague weak alias is a hit only with a birth date that agrees', () => {
    expect(hitOn(entry, { name: 'Abu Tindra' })).toBeUndefined();
    expect(hitOn(entry, { name: 'Abu Tindra', born: '1961-03-04' })?.reasons).toContainEqual(
      expect.stringContaining('weak'),
    );
  });

  test("the reasons quote the entry, and nothing of the party's name or birth date", () => {
    expect(hitOn(entry, { name: 'Mounzir Thaddeus Karkuti', born: '1961-04-03' })?.reasons).toEqual([
      'The name is like the listed name "KARKUTI, Munzir".',
      'The listed name\'s "MUNZIR" is spelt differently, and sounds alike.',
      "The party's name has words that the listed name lacks.",
      'The birth date is close to the listed one, 1961-03-04.',
    ]);
  });
});

describe('any list', () => {
  const runs = { seed: 1, numRuns: 150 };
  const word = fc
    .array(fc.constantFrom('ka', 'ko', 'mir', 'dan', 'zu', 'bel'), { minLength: 1, maxLength: 3 })
    .map((syllables) => syllables.join(''));
  const name = fc
    .array(fc.oneof(word, word, word, fc.constantFrom('al', 'k', 'ltd', 'trading', 'мир')), {
      minLength: 1,
      maxLength: 4,
    })
    .map((words) => words.join(' '));
  const type = fc.constantFrom<Type>('person', 'organization', null);
  const entries = fc
    .array(fc.tuple(name, type, fc.array(fc.record({ name, isWeak: fc.boolean() }), { maxLength: 2 })), {
      minLength: 20,
      maxLength: 40,
    })
    .map((all) => all.map(([listed, kind, aliases], at) => entryOf(listed, kind, { id: String(at), aliases })));
  const query = fc.record({ name, type });

  test('gives the same hits whatever the order of its entries', () => {
    fc.assert(
      fc.property(entries, query, (all, sought) => {
        expect(indexOf(all.toReversed()).search(sought)).toEqual(indexOf(all).search(sought));
      }),
      runs,
    );
  });

  test('gives among some entries just those of its hits', () => {
    fc.assert(
      fc.property(entries, query, fc.uniqueArray(fc.nat(45).map(String), { maxLength: 20 }), (all, sought, ids) => {
        const index = indexOf(all);
        const hits = index.search(sought).filter(({ entry }) => ids.includes(entry.id));
        expect(index.search(sought, new Set(ids))).toEqual(hits);
      }),
      runs,
    );
  });

  test('finds each entry by its own name, with a score of 1', () => {
    fc.assert(
      fc.property(entries, (all) => {
        const index = indexOf(all);
        for (const entry of all.slice(0, 5))
          expect(index.search(entry).find((hit) => hit.entry === entry)?.score).toBe(1);
      }),
      runs,
    );
  });

  test('takes any text as a name, and scores from the threshold to 1', () => {
    const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 300 }), fc.string({ unit: 'grapheme' }), fc.string());
    fc.assert(
      fc.property(text, text, (one, other) => {
        for (const { score } of indexOf([entryOf(one, null), entryOf(other, null)]).search({ name: one })) {
          expect(score).toBeGreaterThanOrEqual(hitThreshold);
          expect(score).toBeLessThanOrEqual(1);
        }
      }),
      runs,
    );
  });
});
