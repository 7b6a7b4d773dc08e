import { createHash } from 'node:crypto';

const list = (words: string): string[] => words.trim().split(/\s+/);

export const syllables = list(
  'ba bel ca cor da del fa fin go gra ha hol ja jun ka kin la lum ma mor na nel o pa pri qui ra ros sa sol ta tor u va ver wi xa ya ze zu',
);
const surnames = list(`
  Smith Wang Garcia Müller Patel Kim Nguyen Johnson Silva Rossi Khan Martin Brown Li Singh Lopez Williams Schmidt Jones Ivanov
  Tanaka Miller Davis Martinez Anderson Wilson Taylor Thomas Moore Jackson Thompson Harris Robinson Walker Young Allen Wright
  Novak Kowalski Hansen Jensen Dubois Moreau Santos Costa Yilmaz Hassan Cohen Murphy O'Brien Okafor Sato Chen Sharma Fischer`);
const endings = ['', '', '', 'son', 'ez', 'ski', 'man', 'ton', 'ini', 'berg', 'ov', 'er'];
const firstNames = list(
  `Joe Maria Anna Sam Ali Rosa Tom Lucy Omar Nina Leo Emma Raj Mia Hugo Sara Ben Ivy Max Zoe Luca Amy Dan Eva`,
);
const adjectives = list(`
  Golden Blue Green Royal Little Red Silver Happy Urban Wild Bright Northern Old Black White Pacific Lucky Modern Rustic Sunny
  Velvet Copper Humble Crooked Quiet Coastal Nordic Alpine Amber Gentle Honest Iron Jolly Lunar Misty Noble Polar Rapid Salty Twin`);
const nouns = list(`
  Star Oak River Dragon Maple Sun Garden Moon Valley Bridge Fox Harbor Lotus Stone Willow Anchor Lantern Meadow Falcon Compass
  Thistle Acorn Barrel Beacon Birch Canyon Clover Cottage Crane Ember Feather Fern Forge Grove Heron Hive Horizon Juniper Kettle
  Lark Mill Nest Orchard Otter Pebble Pepper Prairie Quill Raven Ridge Saffron Sparrow Spoon Summit Thread Tide Trail Whale Wren`);
const towns = list(
  `London Berlin Austin Lyon Mumbai Leeds Porto Denver Osaka Dublin Milan Oslo Lagos Perth Quebec Seville Bristol Ghent`,
);
const trades = list(`
  Bakery Trading Café Services Studio Consulting Foods Books Design Electronics Fashion Flowers Hardware Textiles Toys Motors
  Logistics Ceramics Cycles Coffee Furniture Jewellery Pharmacy Plumbing Printing Restaurant Software Sports Supplies Wines
  Apothecary Upholstery Woodcraft Optics Knitwear Spices Lighting Aquatics Framing Tailors`);
const legalForms = [
  '',
  '',
  'Ltd',
  'LLC',
  'Inc.',
  'GmbH',
  'Limited',
  '& Co',
  'S.A.',
  'Pvt Ltd',
  'B.V.',
  'S.r.l.',
  'Pty Ltd',
  'Corp.',
];

/** Row n's name. As in a real register, a few words are in very many names, and some whole names come up again and again. */
export function businessNameOf(n: number): string {
  const bytes = createHash('sha256').update(`name${n}`).digest();
  let used = 0;
  const draw = (): number => bytes.readUInt16BE(2 * used++) / 65_536;
  const any = <Item>(items: Item[]): Item => items[Math.floor(draw() * items.length)]!;
  const favouring = (words: string[]): string => words[Math.floor(draw() ** 1.5 * words.length)]!;
  const invented = (): string =>
    (any(syllables) + any(syllables) + (draw() < 0.5 ? any(syllables) : '') + any(endings)).replace(/^./, (first) =>
      first.toUpperCase(),
    );
  const surname = (): string => (draw() < 0.2 ? favouring(surnames) : invented());
  const trade = favouring(trades);
  const name = any([
    () => `${surname()} ${trade}`,
    () => `${surname()} ${trade}`,
    () => `${favouring(adjectives)} ${favouring(nouns)} ${trade}`,
    () => `${favouring(adjectives)} ${favouring(nouns)} ${trade}`,
    () => `${surname()} & ${surname()}`,
    () => `${any(firstNames)} ${surname()} ${trade}`,
    () => `${any(firstNames)}'s ${favouring(nouns)} ${trade}`,
    () => `The ${favouring(nouns)} ${trade} of ${any(towns)}`,
    () => `${invented()} ${trade} ${any(['Group', 'International', 'Holdings', ...towns])}`,
    () => invented(),
  ])();
  return `${name} ${any(legalForms)}`.trim();
}
