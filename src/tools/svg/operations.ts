import { defineOperation } from '~/engine/operation';
import { boolean, integer, text } from '~/engine/options';
import { sniff } from '~/engine/sniff';

const options = {
  precision: integer({ label: 'Precision', help: 'Decimal places kept in coordinates.', default: 3, min: 0, max: 8 }),
  multipass: boolean({ label: 'Repeat passes', help: 'Runs them again while the file still shrinks.', default: true }),
  pretty: boolean({ label: 'Indent' }),
  enable: text({ label: 'Also run', help: 'SVGO passes to add, with commas between: removeTitle,removeScripts.' }),
  disable: text({ label: 'Skip', help: 'SVGO passes to leave out, with commas between: cleanupIds,mergePaths.' }),
};

export const svgOptimize = defineOperation({
  id: 'svg-optimize',
  title: 'Optimize SVG',
  summary: 'Shrink an SVG with SVGO, keeping its viewBox.',
  input: 'text',
  inputFormat: 'svg',
  output: 'svg',
  options,
  charset: (_, head) => /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...head))?.[1],
  examples: [
    {
      input:
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">\n  <!-- dot -->\n  <circle r="4.000"/>\n</svg>',
      output: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>',
    },
  ],
  detect: ({ bytes }) => (sniff(bytes)?.extension === 'svg' ? { label: 'SVG image', confidence: 1 } : undefined),
  run: async (svg, values, { warn }) => (await import('./optimize')).optimizeSvg(svg, values, warn),
});

export const operations = [svgOptimize];
