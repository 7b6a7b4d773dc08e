// pdf.js's legacy build, since its default one needs features that only the newest browsers have.
import { getDocument, GlobalWorkerOptions, type PDFPageProxy, version } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { type Decoded, type DecodedPage, UndecodableError } from './decoded.js';

GlobalWorkerOptions.workerSrc = workerUrl;

/** vite.config.js copies pdf.js's data files to this folder. */
const files = `${location.origin}${import.meta.env.BASE_URL}assets/pdfjs-${version}`;

async function pageOf(page: PDFPageProxy): Promise<DecodedPage> {
  const { width, height } = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent();
  return {
    width,
    height,
    text: items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join(''),
    async draw(canvas, scale, signal) {
      const task = page.render({ canvas, viewport: page.getViewport({ scale }) });
      signal.addEventListener('abort', () => task.cancel());
      await task.promise;
    },
  };
}

/** Pages are only drawn, so a document's scripts, links and forms never run. */
export async function decodePdf(content: Blob, signal: AbortSignal): Promise<Decoded> {
  const data = await content.arrayBuffer();
  signal.throwIfAborted();
  const task = getDocument({
    data,
    isEvalSupported: false,
    useSystemFonts: false,
    verbosity: 0,
    cMapUrl: `${files}/cmaps/`,
    iccUrl: `${files}/iccs/`,
    standardFontDataUrl: `${files}/standard_fonts/`,
    wasmUrl: `${files}/wasm/`,
  });
  signal.addEventListener('abort', () => void task.destroy());
  const pdf = await task.promise.catch((error: Error) => {
    throw error.name === 'PasswordException' ? new UndecodableError('It is locked with a password.') : error;
  });
  return { pageCount: pdf.numPages, page: async (number) => pageOf(await pdf.getPage(number)) };
}
