// Fixed lists of words, since a new database has too few names to tell which words are common.

const list = (words: string): string[] => words.trim().split(/\s+/);

/** Articles and the like, which people add and drop freely. */
export const fillers = list(`
  the and of at on in for by to n de del della di da do dos du des la le les el los las il et y e i und der die das von van en al`);

/** What a business does or is, and never which one it is. */
export const tradeWords = list(`
  group holding enterprise venture partner associate brother son sister daughter family international global worldwide
  national industry industrial trading trade trader commerce commercial business service solution system product
  production supply supplier wholesale retail import export distribution distributor sale agency agent office firm
  shop store market mart supermarket boutique outlet emporium bazaar depot warehouse house centre corner place plaza
  street road avenue lane online web digital direct official original new vendor seller merchant brand collection goods test
  consulting consultant consultancy management marketing advertising media communication telecom telecommunication
  network software technology tech data computer electronic electric electrical energy power solar oil gas petroleum
  mining mine mineral metal steel resource exploration chemical plastic pharma pharmaceutical pharmacy medical health
  healthcare dental clinic care laboratory lab research science engineering manufacturing factory works workshop
  machinery equipment tool hardware construction building builder contractor development property estate realty
  capital finance financial investment fund trust bank insurance legal law accounting security logistics transport
  shipping freight cargo express delivery travel tour airline auto automotive motor car garage part repair cycle bike
  plumbing roofing cleaning laundry landscaping garden farm nursery flower florist pet furniture home interior decor
  design studio gallery craft handmade ceramic pottery print printing press publishing book bookshop bookstore
  stationery music record film photo photography entertainment game toy gift sport fitness gym yoga club school academy
  veterinary fashion clothing apparel wear textile fabric shoe leather jewelry jewellery jeweler accessory beauty cosmetic salon
  hair barber nail spa candle soap antique vintage food grocery organic fruit meat butcher fish seafood dairy bakery baker
  cake pastry chocolate sweet coffee roaster tea wine winery brewery brewing beer drink beverage catering kitchen cuisine
  restaurant cafe bar pub tavern grill bistro diner delicatessen pizza pizzeria burger sushi steak barbecue hotel inn resort lounge
  grupo groupe gruppo gruppe compania companhia comercial comercio industria servicio servico tienda loja casa banco banque
  panaderia padaria restaurante ristorante trattoria osteria caffe boulangerie patisserie brasserie maison atelier chez
  handel backerei laden haus bau technik vertrieb farmacia pharmacie apotheke autohaus ferreteria magazin torgovy dom ticaret toko warung`);

/** Words that many unrelated businesses choose. One of them alone tells no business from another. */
export const commonWords = list(`
  golden gold silver diamond crystal pearl red blue green black white yellow orange purple pink grey royal imperial king
  queen crown grand great big little small old modern classic first best top prime premier premium elite super mega ultra
  pro smart quick fast easy good happy lucky fresh pure natural true bright fine quality general united universal standard
  advanced allied central north south east west northern southern eastern western pacific atlantic city urban metro town
  village country local world earth sun sunrise sunshine moon star sky ocean sea river lake bay island coast harbor hill
  mountain valley forest park spring summer stone rock wood oak maple pine cedar palm rose lotus olive apple dragon lion
  tiger eagle phoenix bear fox wolf gate bridge tower castle palace main high alpha beta delta omega apex summit one two three
  saint mount doctor mister mama papa america american canada canadian china chinese india indian japan japanese asia asian
  europe european euro africa african british french german italian mexican australia australian
  london paris berlin madrid rome york chicago toronto sydney tokyo delhi mumbai dubai lagos`);

/** Words that one business uses in turn for the same thing. */
export const synonyms = `
  trading trade trader, bakery baker bakehouse, pizza pizzeria, shop store, consulting consultant consultancy,
  technology tech, distribution distributor, supply supplier, brewery brewing brewer, jewelry jewellery jeweler jeweller,
  printing print printer, photography photo, pharmaceutical pharma, laboratory lab, automotive auto, electric electrical,
  building builder, plumbing plumber, cleaning cleaner, finance financial, industry industrial, healthcare health,
  telecommunication telecom, bookshop bookstore book, delicatessen deli, florist flower, restaurant restaurante ristorante,
  muhammad mohammed mohamed mohammad, sri shri shree,
  1 one, 2 two, 3 three, 4 four, 5 five, 6 six, 7 seven, 8 eight, 9 nine, 10 ten`
  .split(',')
  .map(list);

/** Abbreviations that are not simply the start of their word. */
// prettier-ignore
export const abbreviations: Record<string, string> = {
  intl: 'international', natl: 'national', mfg: 'manufacturing', mgmt: 'management', mktg: 'marketing',
  svc: 'service', svcs: 'service', bros: 'brother', grp: 'group', hldg: 'holding', hldgs: 'holding',
  engg: 'engineering', ctr: 'centre', center: 'centre', mkt: 'market', bbq: 'barbecue', sys: 'system',
  st: 'street', saint: 'street', rd: 'road', ave: 'avenue', mt: 'mount', dr: 'doctor', mr: 'mister',
  hnos: 'hermanos', flli: 'fratelli',
  '1st': 'first', '2nd': 'second', '3rd': 'third', inds: 'industry', ent: 'enterprise', dev: 'development',
};
