import { syllables } from './business-names.js';
import type { Listing } from './listings.js';
import { mistyped, type Random, seededRandom } from './random.js';

const list = (phrases: string): string[] => phrases.split(',').map((phrase) => phrase.trim());

const bodies =
  list(`Community Services, Family Trust, Youth Centres, Public Schools, Neighbourhood House, Health Partners,
  Society for Children and Families of the Greater Metropolitan Area`);
const trades = list(
  `Day Nursery, Early Learning Centre, Primary School, Child Care, Walk-in Clinic, Preschool, Academy`,
);
const adjectives = list(`Little, Bright, Happy, Tiny, Busy, Clever, Growing, Sunny, Merry, Young, Gentle, Curious`);
const nouns = list(`Acorns, Steps, Stars, Explorers, Sprouts, Owls, Minds, Ducklings, Pebbles, Scholars, Rainbows, Cubs,
  Robins, Seedlings, Voyagers, Lanterns, Otters, Bees, Friends, Wonders`);

interface Site {
  operator: string | null;
  /** Empty for an operator's head office. */
  name: string;
  trade: string;
}

/** The ways in which registers write a site. A way that is listed twice is twice as likely. */
function spellingsOf({ operator, name, trade }: Site): string[] {
  if (!operator) return [`${name} ${trade}`, `${name} ${trade}`, `${name} ${trade} Ltd`.toUpperCase(), name];
  if (!name) return [operator];
  return [
    `${operator} - ${name}`,
    `${operator} - ${name}`,
    `${operator} ${name}`.toUpperCase(),
    `${operator} - ${name} ${trade}`,
    `${operator} (${name})`,
    `${name} ${trade}`,
    name,
  ];
}

function sitesOf({ below, pick }: Random): Site[] {
  const word = (): string =>
    Array.from({ length: 2 + below(2) }, () => pick(syllables))
      .join('')
      .replace(/^./, (first) => first.toUpperCase());
  const operators = Array.from({ length: 40 }, () => `${word()} ${pick(bodies)}`);
  const name = (): string => pick([word(), word(), `${word()} ${word()}`, `${pick(adjectives)} ${pick(nouns)}`]);
  return [
    ...operators.filter((_, at) => at % 3 === 0).map((operator) => ({ operator, name: '', trade: '' })),
    ...Array.from({ length: 1_000 }, () => ({
      // A few operators run most of the sites, and three sites in ten have none.
      operator: below(10) < 3 ? null : operators[below(1 + below(1 + below(operators.length)))]!,
      name: name(),
      trade: pick(trades),
    })),
  ];
}

/** Made-up schools, nurseries and clinics, each listed one to four times, in a shuffled order. One listing in ten has a slip. */
export function siteListings(): Listing[] {
  const random = seededRandom(3);
  const listings = sitesOf(random).flatMap((site, business) =>
    Array.from({ length: 1 + random.below(4) }, () => {
      const name = random.pick(spellingsOf(site));
      const businessName = random.below(10) === 0 ? mistyped(name, random) : name;
      return { place: random.below(1e9), listing: { fields: { businessName }, business: String(business) } };
    }),
  );
  return listings.sort((one, other) => one.place - other.place).map(({ listing }) => listing);
}
