import { wordsIn } from '../plain-text.js';

/** Compared without spaces or dots, so `S.A. de C.V.` and `SA de CV` are one entry. */
const forms = (list: string): Set<string> => new Set(list.split(',').map((form) => wordsIn(form).join('')));

const eitherSide = `
  llc, ltd, jsc, ojsc, cjsc, pjsc, joint stock company, limited liability company,
  ooo, oao, zao, pao, tov, too, ооо, оао, зао, пао, ао, ип, тов, фоп, пп, тоо, ват, прат, одо, чуп,
  общество с ограниченной ответственностью, акционерное общество, открытое акционерное общество,
  закрытое акционерное общество, публичное акционерное общество, индивидуальный предприниматель,
  товариство з обмеженою відповідальністю,
  ab, aktiebolag, aktiebolaget, oy, oyj, osakeyhtiö, as, oü, osaühing, aktsiaselts, uab, sia, mb, uždaroji akcinė bendrovė,
  sarl, sas, sasu, eurl, société anonyme, société à responsabilité limitée, société par actions simplifiée,
  nv, bv, pt, cv, perseroan terbatas, kabushiki kaisha, kabushiki gaisha, godo kaisha, yugen kaisha, tnhh`;

const before = forms(`${eitherSide},
  ao, ip, fop, sc, ud, m/s, messrs, firma, ets, établissements, société, ste,
  công ty, công ty tnhh, công ty cổ phần, công ty tnhh mtv, công ty trách nhiệm hữu hạn, cty, ctcp,
  شركة, شرکت, مؤسسة, บริษัท, ห้างหุ้นส่วนจำกัด, חברת`);

const after = forms(`${eitherSide},
  inc, incorporated, corp, corporation, co, company, limited, llp, lllp, lp, pllc, pc, plc, ulc, cic, dac, clg, unlimited,
  public limited company, public company limited, limited liability partnership, limited partnership, limited liability co,
  pvt, private limited, private ltd, pte, pty, proprietary limited, proprietary ltd, opc, cc, nl, ltée, limitée, teoranta,
  sdn, bhd, sendirian, berhad, tbk, persero, pcl, kk, gk,
  gmbh, mbh, ggmbh, gesmbh, ag, kg, kgaa, ohg, og, gbr, ug, ek, ev, eg, se, haftungsbeschränkt, aktiengesellschaft,
  gesellschaft mit beschränkter haftung, kommanditgesellschaft, offene handelsgesellschaft, unternehmergesellschaft,
  vof, bvba, cvba, vzw, sprl, asbl, besloten vennootschap, naamloze vennootschap,
  sa, snc, sca, scs, sci, scop, cie, compagnie, sagl,
  srl, srls, spa, sapa, scarl, società per azioni, società a responsabilità limitata,
  sl, slu, sll, sau, sac, saa, saic, saci, sacif, eirl, cia, ca, ltda, limitada, sa de cv, sab, sab de cv, sapi, sapi de cv,
  s de rl, s de rl de cv, s en c, sociedad anónima, sociedad limitada, sociedad de responsabilidad limitada,
  sociedad anónima de capital variable, sociedad por acciones, lda, unipessoal, eireli, epp, sgps, sociedade anônima,
  asa, aps, ans, hb, kb, ky, tmi, publ, hf, ehf, aksjeselskap, aktieselskab, anpartsselskab,
  sp z oo, sp j, sp k, spółka z ograniczoną odpowiedzialnością, spółka akcyjna, spółka jawna, spółka komandytowa,
  sro, spol s ro, vos, akciová společnost, kft, zrt, nyrt, rt, bt, kkt, korlátolt felelősségű társaság, részvénytársaság,
  doo, dooel, dd, доо, ood, eood, ead, оод, еоод, ад, еад, shpk, pfa, ae, epe, αε, επε, ικε, οε, ανώνυμη εταιρεία,
  şti, limited şirketi, anonim şirketi, san ve tic, sanayi ve ticaret,
  wll, fze, fzc, fzco, fz, dmcc, psc, bsc, qsc, ksc, sae, sal, saog, saoc, ذ م م, ش م م, ش م ع, المحدودة, سهامی خاص,
  בע מ, จำกัด, มหาชน`);

/** Chinese, Japanese and Korean set no space between a name and its form. In brackets, a form is one character. */
const unspaced =
  '株式会社|有限会社|合同会社|合資会社|合名会社|股份有限公司|有限责任公司|有限責任公司|有限公司|公司|주식회사|유한회사|\\([株有同주유]\\)';
const unspacedAtAnEnd = new RegExp(`^(?:${unspaced})|(?:${unspaced})$`, 'g');

/** What joins a name and its form, as in `Smith & Co` and `GmbH & Co. KG`. */
const conjunctions = new Set(['and', 'und', 'et', 'y']);
const longestForm = 8;

function formLength(known: Set<string>, words: string[], take: (length: number) => string[]): number {
  for (let length = Math.min(longestForm, words.length - 1); length > 0; length--) {
    if (known.has(take(length).join(''))) return length;
  }
  return 0;
}

/**
 * A name's words, without the legal forms around it. `namesNothing` tells what cannot stand as a name alone: the letters
 * in `AB Foods` and `Studio KG` are initials.
 */
export function withoutLegalForms(name: string, namesNothing: (words: string[]) => boolean): string[] {
  const spaced = /^[ -~]*$/.test(name) ? name : name.normalize('NFKC').replace(unspacedAtAnEnd, '') || name;
  let words = wordsIn(spaced);
  // Italy's form is written SpA or S.p.A.
  const isTheWordSpa = / [Ss]pa\b/.test(name);
  for (;;) {
    const length = formLength(after, words, (count) => words.slice(-count));
    const [rest, form] = [words.slice(0, -length), words.slice(-length).join('')];
    if (length === 0 || (form === 'spa' && isTheWordSpa) || (form.length <= 2 && namesNothing(rest))) break;
    words = rest.length > 1 && conjunctions.has(rest.at(-1) ?? '') ? rest.slice(0, -1) : rest;
  }
  const rest = words.slice(formLength(before, words, (count) => words.slice(0, count)));
  return namesNothing(rest) ? words : rest;
}

const titles = forms('m, mme, mlle, monsieur, madame');

/** Also takes away a form that usually comes last, or a French title. Too many names begin like one for flags to do so. */
export function withoutAnyLeadingForm(name: string): string {
  const words = wordsIn(name);
  const lengths = [after, titles].map((known) => formLength(known, words, (count) => words.slice(0, count)));
  return Math.max(...lengths) > 0 ? words.slice(Math.max(...lengths)).join(' ') : name;
}
