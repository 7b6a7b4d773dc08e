import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { getCountries, getExampleNumber } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { fold, searchText } from '../../domain/folding.js';
import { businessKeys } from '../../domain/matching/keys.js';
import { isSameName, readName } from '../../domain/matching/names.js';
import { phoneEndings, samePhone } from '../../domain/matching/phones.js';
import { isSimilarByRareWords } from '../../domain/matching/rarity.js';
import { searchable, searchTerms } from '../../domain/matching/search.js';

const keysOf = (businessName: string) =>
  businessKeys({ businessName, businessEmail: 'a@b.example', businessPhone: '' }).filter(
    ({ kind }) => kind !== 'email',
  );

const lacking = (one = 0, other = 0) => (one & ~other).toString(2).replaceAll('0', '').length;
const finds = (mine, theirs) =>
  mine.seeks === theirs.key && lacking(mine.letters, theirs.letters) <= 1 && lacking(theirs.letters, mine.letters) <= 1;

/** As the database would have it: only names that a key brings together are compared. */
function verdict(one: string, other: string) {
  if (!keysOf(one).some((mine) => keysOf(other).some((theirs) => finds(mine, theirs)))) return 'different';
  if (isSameName(readName(one), readName(other))) return 'same';
  return isSimilarByRareWords(readName(one), readName(other), []) ? 'similar' : 'different';
}

const pairs = {
  same: `
    Acme Corp = Acme Corporation; Acme Pvt Ltd = Acme Private Limited; OOO Vektor = Vektor; ООО «Вектор» = Вектор;
    P.T. Sinar Mas Tbk = Sinar Mas; Cemex, S.A. de C.V. = CEMEX; 株式会社山田 = 山田㈱; Fiat S.p.A. = Fiat SpA;
    Krause GmbH & Co. KG = Krause; Smith & Co = Smith; Nowak Sp. z o.o. = Nowak; A B Electrolux = Electrolux AB;
    Acme (Pty) Ltd = Acme; AB Kestrel = ABKestrel; Ac\u200bme = Acme; شركة علي = علی; Bayer AG = Bayer Aktiengesellschaft;
    Brightwell Ltd t/a Candle Cove = Candle Cove`,
  similar: `
    Art's Delicatessen = Art's Deli; Maple Bakery = Bakery Maple; Maple Bakery = Maple Street Bakery; Acme = Acme Holdings;
    Müller Bau = Mueller Bau; Tanaka Intl = Tanaka International; Patel Bros = Patel Brothers; The Gilded Fern = Gilded Fern;
    Maple Bakery = Maple Bakry; Northwind Traders = Nortwhind Traders; Spago = Spago (Las Vegas); Kestrel = Kеstrеl;
    Golden Dragon = G0lden Dragon; Katsu = Restaurant Katsu; Lotus Blossom Spa = Lotus Blossom; Вектор = Vektor;
    North Wind Trading = Northwind Traders; Joe's Pizza = Joes Pizzeria; Blue Sky Media = BlueSky Media Group;
    Al Noor Trading = Al Nour Trading; Green Leaf Tea = Greenleaf Teas; Seven Seas = 7 Seas; Gigamedia = Gigmaedia;
    Zephyr Tech = Zephyr Technology Solutions; Kestrel Harbour Cafe = Cafe Kestrel Harbour Leeds;
    Mohammed Electronics = Muhammad Electronics; Harlow Vet Clinic = Harlow Veterinary Clinic; Pixel Forge Studio = PixelForge;
    Hnos. García S.L. = Hermanos Garcia; Tip Top Tailors = TipTop Tailor; Wexcombe Trust - Quillfeather = Quillfeather;
    Wexcombe Trust Marram Dunes = Marram Dunes; Wexcombe Trust (Leeds) = Wexcombe Trust - Leeds Road`,
  different: `
    Maple Bakery = Oak Bakery; Golden Dragon = Golden Gate; Acme Holdings = Zenith Holdings; Shop 1 = Shop 2; Shop = Shop 1;
    Shop 3fa9c1d2e4 = Shop 3fa9c1d2e5; Bakery = Maple Bakery; Golden = Golden Dragon; Acme Bakery = Acme Plumbing;
    AB Foods = PT Foods; Studio KG = Studio SA; Bank of Ireland = Bank of Scotland; Alcon = Alcan; Allianz = Alcan;
    Martin Bakery = Martinez Bakery; Farmacia = Farmacia López; London = London Bikes;
    Marlo Foods = Lomar Foods; Coffee Shop = Coffee Shop Berlin;
    Eastern Mining = Western Mining; Mark Bakery = Markovic Bakery; Ltd = Inc; !!! = ???; 山田商店 = 山本商店;
    Wexcombe Trust (Leeds) = Wexcombe Trust - Tilbury; Wexcombe Trust - Leeds = Tarnholt Trust - Leeds;
    Marram Fish Camp and Oyster Bar = Oyster Bar`,
};

test.each(
  Object.entries(pairs).flatMap(([expected, list]) =>
    list.split(';').map((pair) => [...pair.trim().split(' = '), expected]),
  ),
)('%s and %s are %s', (one, other, expected) => {
  expect([verdict(one, other), verdict(other, one)]).toEqual([expected, expected]);
});

test('any one slip in a long word is found', () => {
  const letter = fc.constantFrom('', ...'abcdefghijklmnopqrstuvwxyz');
  const word = fc.constantFrom('kestrelmann', 'bellaphone', 'woodcroxley');
  fc.assert(
    fc.property(word, fc.nat(9), letter, fc.nat(1), (right, at, typed, replaced) => {
      const wrong = right.slice(0, at) + typed + right.slice(at + replaced);
      expect(verdict(`${right} Bakery`, `${wrong} Bakery`)).not.toBe('different');
    }),
    { seed: 14, numRuns: 300 },
  );
});

const match = (one: string, other: string) =>
  phoneEndings(one).some((ending) => phoneEndings(other).includes(ending)) &&
  samePhone(one, other) &&
  samePhone(other, one);

test("each country's example number matches its national form, and no other country's number", () => {
  const numbers = getCountries().map((country) => getExampleNumber(country, examples)!);
  expect(numbers.length).toBeGreaterThan(240);
  expect(numbers.filter((each) => !match(each.formatInternational(), each.formatNational()))).toEqual([]);
  const distinct = [...new Set(numbers.map(({ number }) => number))];
  const endings = distinct.map((number) => phoneEndings(number)[0]);
  const alike = (at: number) => distinct.filter((_, index) => index !== at && endings[index] === endings[at]);
  expect(distinct.filter((one, at) => alike(at).some((other) => match(one, other)))).toEqual([]);
});

test.each([
  ['+44 (0)20 7946 0958', '0044 20 7946 0958 ext. 12', true],
  ['+1 555 0100', '555-0100', true],
  ['1 (212) 555-0100', '212.555.0100', true],
  ['8 916 123-45-67', '7 916 123 45 67', true],
  ['49 30 901820', '030 901820', true],
  ['011 49 30 901820', '+49 30 901820', true],
  ['+٩٧١ ٥٠ ١٢٣ ٤٥٦٧', '050 123 4567', true],
  ['+1 212 555 0100', '+1 312 555 0100', false],
  ['(212) 555-0100', '(312) 555-0100', false],
  ['+33 6 12 34 56 78', '+31 6 12345678', false],
  ['+54 9 11 2345 6789', '+54 11 2345 6789', true],
  ['+52 1 222 123 4567', '+52 222 123 4567', true],
  ['+39 02 1234 5678', '+39 2 1234 5678', true],
  ['+7 495 123-45-67 доб. 12', 'Tel. 8 495 123 45 67', true],
  ['+34 612 34 56 78 - anexo 12', '612345678', true],
  ['+1 415 555 2671', '+415 555 2671', true],
  ['+234 802 123 4567', '0802 123 4567 / 0803 765 4321', true],
  ['+49 30 901820', '030 / 90 18 20', true],
  ['1-800-FLOWERS', '1-800-CONTACTS', false],
  ['n/a', 'n/a', false],
])('%s and %s are one number: %s', (one, other, expected) => {
  expect(match(one, other)).toBe(expected);
});

test('any part of a name finds it', () => {
  const unit = fc.constantFrom(...`aZé ß  019+-.,'’´()&%_\\@ییكـ٣\u200c\u00a0\t山`);
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), fc.nat(5), fc.nat(20), (businessName, start, length) => {
      const business = { businessName, slug: 's', businessEmail: 'e@e.example', businessPhone: '1' };
      const typed = businessName.slice(start, start + length + 1).trim();
      fc.pre(typed !== '' && searchText(business).includes(fold(typed)));
      const text = searchable(business, []).words;
      return searchTerms(typed).every(({ words }) =>
        words.every((spellings) => spellings.some((each) => text.includes(each))),
      );
    }),
    { numRuns: 1_000 },
  );
});
