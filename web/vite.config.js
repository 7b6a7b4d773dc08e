import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';

/** api/pages/web-app.ts serves these in place of each script, style sheet and WebAssembly module. */
const precompress = {
  name: 'precompress',
  writeBundle({ dir }, bundle) {
    for (const name of Object.keys(bundle).filter((name) => /^assets\/[^/]+\.(m?js|css|wasm)$/.test(name))) {
      const path = join(dir, name);
      const content = readFileSync(path);
      writeFileSync(`${path}.gz`, gzipSync(content, { level: 9 }));
      writeFileSync(`${path}.br`, brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }));
    }
  },
};

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));

/** PDF.js fetches these by name when a document needs them. The list of licences misses what only a worker imports. */
const decoderFiles = {
  name: 'decoder-files',
  writeBundle({ dir }) {
    const pdfjs = join(dir, 'assets', `pdfjs-${require('pdfjs-dist/package.json').version}`);
    for (const part of ['cmaps', 'iccs', 'standard_fonts', 'wasm'])
      cpSync(join(folderOf('pdfjs-dist'), part), join(pdfjs, part), { recursive: true });
    cpSync(join(folderOf('libheif-js'), 'libheif-wasm', 'LICENSE'), join(dir, 'license-libheif.txt'));
  },
};

export default defineConfig({
  base: '/app/',
  logLevel: 'warn',
  plugins: [precompress, decoderFiles],
  // libheif asks for these only when it finds itself in Node.
  worker: { rolldownOptions: { external: ['crypto', 'fs', 'path'] } },
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    reportCompressedSize: false,
    // The limit that counts is on compressed script, and test/web/pages.test.ts holds it.
    chunkSizeWarningLimit: 1_000,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      // "use client" means nothing in an app that is not rendered on a server.
      checks: { pluginTimings: false, moduleLevelDirective: false },
      output: { codeSplitting: { groups: [{ name: 'portal', tags: ['$initial'] }] } },
    },
  },
});
