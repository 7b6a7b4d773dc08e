import type { Submission } from '../../client/index.js';

function business(businessName: string, slug: string, businessPhone: string, businessDescription: string): Submission {
  return { businessName, slug, businessEmail: `hello@${slug}.example`, businessPhone, businessDescription };
}

export const demoBusinesses = {
  approved: business('Harbour Roasters', 'harbour', '+44 20 7946 0101', 'Small-batch coffee, roasted to order.'),
  amended: business('Harbour Books', 'harbour', '+44 20 7946 0202', 'Second-hand books, maps and sea charts.'),
  suspended: business('Bolt & Nut Supply', 'bolt-and-nut', '+1 202 555 0131', 'Fasteners and hand tools for trades.'),
  rejected: business('Miracle Tonics', 'miracle-tonics', '+1 202 555 0142', 'Drops that cure anything in a week.'),
  withdrawn: business('Paper Kite Studio', 'paper-kite', '+61 2 5550 0153', 'Kites and mobiles of handmade paper.'),
  sentBack: business('Northside Goods', 'northside-goods', '+1 202 555 0164', 'Various things.'),
  overdue: business('Café Zürich', 'cafe-zurich', '+41 44 000 01 75', 'Pralines and biscuits, shipped chilled.'),
  claimed: business('Jaipur Block Prints', 'jaipur-prints', '+91 00000 00186', 'Hand-printed cotton by the metre.'),
  flagged: business('Miracle Tonics Ltd', 'wonder-drops', '(202) 555-0142', 'Herbal drops and teas.'),
  rightToLeft: business('مخبز الياسمين', 'yasmin-bakery', '+971 4 000 0197', 'خبز وحلويات طازجة كل يوم.'),
  incomplete: business('Linen Loft', 'linen-loft', '+44 20 7946 0404', 'Table and bed linen, woven to size.'),
  drafting: business('Wick & Wax', 'wick-and-wax', '+44 20 7946 0505', 'Beeswax candles, dipped by hand.'),
  waiting: business('Fern & Pot', 'fern-and-pot', '+44 20 7946 0303', 'House plants in hand-thrown pots.'),
  clean: business(
    'Orchard Preserves',
    'orchard-preserves',
    '+44 20 7946 0606',
    'Jams and chutneys from our own fruit.',
  ),
  approvedTwice: business('Aurum Rings', 'aurum-rings', '+44 20 7946 0707', 'Wedding rings in recycled gold.'),
  approvedOnce: business('Moonlit Cutlery', 'moonlit', '+44 20 7946 0808', 'Antique silver spoons and forks.'),
  repeat: business('Bolt and Nut Supplies', 'bn-supplies', '(202) 555-0131', 'Screws, bolts and tools.'),
  otherName: business('Velvet Moth Vintage', 'velvet-moth', '+44 20 7946 0909', 'Coats and dresses from the sixties.'),
  outage: business('Tidewater Ceramics', 'tidewater', '+44 20 7946 0910', 'Stoneware mugs and bowls.'),
  lapsed: business('Quill Stationers', 'quill', '+44 20 7946 0911', 'Notebooks, pens and ink.'),
  listed: business('Azimut Karavan Export', 'azimut-karavan', '+44 20 7946 0912', 'Rugs and saddle bags.'),
  namesake: business('Kestrel Marrowgate', 'kestrel', '+44 20 7946 0913', 'Binoculars and field guides.'),
  listedLater: business('Vellichor Lanterns', 'vellichor', '+44 20 7946 0914', 'Storm lanterns and wicks.'),
};
