import type { Plugin } from 'vite';

/** By file: what pdf.js says, and what stands in its place. */
const CHANGES: Record<string, [RegExp, string]> = {
  'pdf.mjs': [/(?<=\nif \(isNodeJS\) \{\n) {2}let canvas;\n[^]*?(?= {2}if \(!globalThis\.navigator)/, ''],
  // The one use of a canvas class in reading text: the matrix of a Type 3 font's bitmap glyph, multiplied out.
  'pdf.worker.mjs': [
    /new DOMMatrix\(\)\.scaleSelf\(1 \/ width, -1 \/ height\)\.translateSelf\(0, -height\)/,
    '{ a: 1 / width, b: 0, c: 0, d: -1 / height, e: 0, f: 1 }',
  ],
};

/** On Node, Toolroll only reads a PDF's text, but pdf.js looks for a native canvas package and warns that there is none. */
export function pdfjsWithoutCanvas(): Plugin {
  return {
    name: 'toolroll:pdfjs-without-canvas',
    transform: {
      filter: { id: /pdfjs-dist/ },
      handler(code, id) {
        const change = CHANGES[id.slice(id.lastIndexOf('/') + 1)];
        if (!change) return undefined;
        if (!change[0].test(code)) this.error('This version of pdf.js looks for its canvas in another way.');
        return code.replace(...change);
      },
    },
  };
}
