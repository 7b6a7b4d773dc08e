import { type OfficialList, officialListTitles } from '../../domain/policy/sanctions-lists.js';
import { type ListContent, ListRefused } from '../../domain/sanctions/list-content.js';
import { describeMarkup, isMarkup } from '../../domain/sanctions/xml-roots.js';
import { euFormat } from './eu.js';
import { type ListFile, type ListText, readListFile } from './list-file.js';
import { type CsvFile, isBlank, looksLikeOfacCsv, readCsvFile } from './ofac-csv-file.js';
import { joinCsvSet } from './ofac-csv.js';
import { ofacFormat } from './ofac-xml.js';
import { requireOfacList } from './ofac.js';
import { ukFormat } from './uk.js';
import { unFormat } from './un.js';
import { notTheList, readXmlList, type XmlFormat } from './xml-list.js';

const xmlFormats: Record<OfficialList, XmlFormat> = {
  ofac: ofacFormat,
  'ofac-non-sdn': ofacFormat,
  eu: euFormat,
  uk: ukFormat,
  un: unFormat,
};

const isFromOfac = (list: OfficialList): boolean => xmlFormats[list] === ofacFormat;

const filesInCsvSet = 4;

function wrongFile(list: OfficialList, { name, start }: ListText): ListRefused {
  const title = officialListTitles[list];
  if (isBlank(start)) return new ListRefused(`${name} is empty.`);
  if (isMarkup(start))
    return new ListRefused(
      `${name} is no file of OFAC's CSV set. It looks like ${describeMarkup(start)}. Give XML alone.`,
    );
  if (looksLikeOfacCsv(start)) return notTheList(name, title, "a file of OFAC's CSV set");
  return new ListRefused(
    `${name} is not ${title}, which is read from its XML${isFromOfac(list) ? ' or its CSV set' : ''}.`,
  );
}

async function readOneFile(list: OfficialList, text: ListText): Promise<ListContent> {
  if (isMarkup(text.start)) return readXmlList(text, xmlFormats[list], officialListTitles[list]);
  if (isFromOfac(list) && looksLikeOfacCsv(text.start)) return joinCsvSet([await readCsvFile(text)]);
  throw wrongFile(list, text);
}

async function readCsvSet(list: OfficialList, files: ListFile[]): Promise<ListContent> {
  const read: CsvFile[] = [];
  for (const file of files) {
    await readListFile(file, async (text) => {
      if (looksLikeOfacCsv(text.start)) read.push(await readCsvFile(text));
      // A list in which no remark is too long has no comments.
      else if (!isBlank(text.start) || !/comments[^/\\]*$/i.test(text.name)) throw wrongFile(list, text);
    });
  }
  return joinCsvSet(read);
}

/** Reads one version of a list from its publisher's own files. Throws `ListRefused` if they are anything else. */
export async function readOfficialList(list: OfficialList, files: ListFile[]): Promise<ListContent> {
  const [first] = files;
  const [title, names] = [officialListTitles[list], files.map(({ name }) => name).join(', ')];
  if (!first) throw new ListRefused(`No file was given for ${title}.`);
  if (files.length > (isFromOfac(list) ? filesInCsvSet : 1)) {
    const expected = `one XML file${isFromOfac(list) ? `, or a CSV set of up to ${filesInCsvSet}` : ''}`;
    throw new ListRefused(`Too many files were given (${names}): ${title} is ${expected}.`);
  }
  const content = await (files.length > 1
    ? readCsvSet(list, files)
    : readListFile(first, (text) => readOneFile(list, text)));
  if (isFromOfac(list)) requireOfacList(list, content.entries, files.length > 1 ? `The set of ${names}` : names);
  return content;
}
