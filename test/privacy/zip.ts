import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { type Entry, fromBufferPromise } from 'yauzl';

/** Each entry's content by its path. yauzl refuses a path that would leave its folder. */
export async function unzip(bytes: Buffer): Promise<Record<string, Buffer>> {
  const zip = await fromBufferPromise(bytes, { strictFileNames: true });
  const contents: Record<string, Buffer> = {};
  for await (const entry of zip.eachEntry() as AsyncIterable<Entry>) {
    if (entry.fileName in contents) throw new Error(`${entry.fileName} is there twice.`);
    contents[entry.fileName] = await buffer(await promisify(zip.openReadStream.bind(zip))(entry));
  }
  return contents;
}
