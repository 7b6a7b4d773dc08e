// General knowledge of names, since a short list cannot show which words are common. It adds to that of flags.

const list = (words: string): string[] => words.trim().split(/\s+/);

/** Articles and words for descent in a person's name, which one document has and the next leaves out. */
export const particles = list(`
  al el ul ur ud ad ar as ash at az an bin ben ibn bint binti binte bn ould wald oglu ogly ogli kyzy kizi uulu
  de del della di da do dos das du des la le los las y e van von der den ter ten zu af av the`);

export const titles = list(`
  mr mrs ms miss mx mister sir dame lord lady dr doctor prof professor eng engineer ing jr junior sr senior ii iii iv esq phd
  herr frau mme mlle madame monsieur senor senora sra don dona signor signora shri smt dato datuk
  president prasident presidente minister senator governor ambassador judge hon honourable excellency prince princess
  general gen major maj colonel col lieutenant lt captain capt brigadier brig admiral commander marshal sergeant sgt
  sheikh shaikh shaykh sheik haji hajji hadji hajj haj alhaj alhaji mullah mulla maulana mawlana maulavi mawlawi maulvi
  mufti qari imam ayatollah hojjatoleslam ustad ustadh rabbi reverend rev pastor father bishop
  mba msc bsc llm cpa ceo cfo cto coo director owner founder chairman shareholder manager`);

/** Words that begin a great many given names, and say little by themselves. */
export const nameOpeners = list('abd abdul abdel abdal abu abou umm');

/** Trades that are surnames too, and so no sign that a name is an organization's. */
export const tradesInSurnames = list('baker butcher barber brewer merchant house lane street fish wine beer son');

/** Words of legal forms, wherever they stand in a name, and their long forms in Latin letters. */
export const formWords = list(`
  company co corporation corp incorporated inc limited ltd llc llp plc gmbh jsc ojsc cjsc pjsc ooo oao zao pao fzco fze
  liability joint stock aktiengesellschaft gesellschaft societe sociedad sociedade societa societatea societate spolka
  anonima anonyme anonim limitada limitata limitee responsabilidad responsabilite raspundere sirketi sherkat sharikat
  obshchestvo ogranichennoi otvetstvennostyu otvetstvennostiu aktsionernoe aktsionernoye otkrytoe otkrytoye zakrytoe
  zakrytoye publichnoe publichnoye tovarystvo obmezhenoyu vidpovidalnistyu aktsionerne kompaniya kompania
  srl sarl sas sro kft bhd sdn pte pty pvt ltda fgup gup unitary unitarnoe predpriyatie gongsi youxian kabushiki kaisha`);

/** These belong to a legal form only where they stand before another of its words, as in "open joint stock company". */
export const formOpeners = list('open closed public private s z cu');

/** Words that an organization adds to its name and drops again, and stays the same. */
export const looseWords = list('group grupo groupe gruppe gruppo holding international enterprise com www');

/** What kind of body a name belongs to, beyond the trades that flags know. */
export const bodyWords = list(`
  foundation fundacion fondation stiftung association asociacion society organization organisation institute institution
  committee council union federation movement party front force army brigade battalion unit ministry department bureau
  directorate administration authority commission service corps guard university college hospital charity charitable relief aid
  state federal republic people government public private scientific technical plant complex concern combine
  banking exchange credit leasing asset equity venture project offshore aviation air airway aircraft aerospace marine
  maritime ship line tanker port rail railway petrochemical refinery defense defence electronics material
  inversiones inmobiliaria comercializadora distribuidora constructora importadora exportadora agropecuaria consultores
  empresa corporacion negocios productos transportes sanayi zavod tovar`);

const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** The English names of countries, which tell one branch from another and name no organization alone. */
export const countryNames = (): string[] =>
  letters.flatMap((first) => letters.flatMap((second) => regionNames.of(first + second) ?? []));
