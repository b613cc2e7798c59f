import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { PDF_FOLDER, SANS_FONTS } from '../src/formats/pdf/pdf-files.ts';

const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** The GPL fonts, the PDF script engine, and the decoders for browsers without WebAssembly. */
const LEFT_OUT = /liberation|quickjs|nowasm/i;

/** Each file's place in the site, and where it comes from. */
function listFiles(): Map<string, string> {
  const pdfjs = folderOf('pdfjs-dist');
  const arimo = folderOf('@expo-google-fonts/arimo');
  const files = new Map([
    ['LICENSE', join(pdfjs, 'LICENSE')],
    ['standard_fonts/LICENSE_ARIMO', join(arimo, 'LICENSE_FONT')],
  ]);

  for (const folder of ['cmaps', 'standard_fonts', 'wasm', 'iccs']) {
    for (const name of readdirSync(join(pdfjs, folder))) {
      if (!LEFT_OUT.test(name)) files.set(`${folder}/${name}`, join(pdfjs, folder, name));
    }
  }
  for (const [path, source] of SANS_FONTS) files.set(path, join(arimo, source));
  return new Map(Array.from(files, ([path, source]) => [`${PDF_FOLDER}/${path}`, source]));
}

/** Self-hosts what pdf.js fetches by name: CMaps, standard fonts, decoders and a colour profile, with their licences. */
export function pdfFiles(): Plugin {
  return {
    name: 'toolroll:pdf-files',
    generateBundle() {
      for (const [fileName, source] of listFiles()) {
        this.emitFile({ type: 'asset', fileName, source: readFileSync(source) });
      }
    },
    configureServer(server) {
      const files = listFiles();
      server.middlewares.use((request, response, next) => {
        const source = files.get(request.url?.slice(1) ?? '');
        if (source) response.end(readFileSync(source));
        else next();
      });
    },
  };
}
