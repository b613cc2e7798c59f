import { defineOperation } from '~/engine/operation';
import { boolean, choice } from '~/engine/options';
import { metaCharset } from '~/formats/html/charset';
import { declareUtf8 } from './declare-utf8';
import { droppingComments } from './dropped-comments';
import { detecting, FORMATTING, indent, keepComments, MINIFYING, PLAIN, prettify, width } from './shared-traits';

const scriptSyntax = choice({
  label: 'Syntax',
  choices: [
    ['auto', 'Detect'],
    ['js', 'JavaScript'],
    ['ts', 'TypeScript'],
  ],
  help: 'Detect goes by a file’s extension, and else tries TypeScript first.',
});

const PAGE =
  '<!doctype html><html lang="en"><head><title>Order</title><style>body{font-family:sans-serif}h1{color:#5b57e8}</style>' +
  '</head><body><h1>Order A-1042</h1><p>Shipped to <b>Zürich</b>.</p><ul><li>Keyboard</li><li>Cable</li></ul>' +
  '<pre>Total   148.50\nPaid    148.50</pre></body></html>';

export const htmlFormat = defineOperation({
  id: 'html-format',
  title: 'Format HTML',
  summary: 'Indent HTML and its styles and scripts with Prettier, keeping the space that shows.',
  keywords: FORMATTING,
  input: 'text',
  inputFormat: 'html',
  output: 'html',
  options: { indent, width },
  charset: metaCharset,
  examples: [{ input: PAGE, output: /\n {4}<h1>Order A-1042<\/h1>\n.*Total {3}148\.50\nPaid/s }],
  detect: detecting(['html'], (text) => prettify(text, 'html', PLAIN)),
  async run(text, style, context) {
    const { formatHtml } = await import('./html/format-html');
    return declareUtf8(await formatHtml(text, style, context), 'html', context.warn);
  },
});

export const htmlMinify = defineOperation({
  id: 'html-minify',
  title: 'Minify HTML',
  summary: 'Remove the space and comments that a browser does not show, and minify styles and scripts.',
  keywords: MINIFYING,
  input: 'text',
  inputFormat: 'html',
  output: 'html',
  options: {
    keepComments,
    keepSpaces: boolean({
      label: 'Keep spaces between blocks',
      help: 'Even where no class or style sheet is in sight.',
    }),
    joinBlocks: boolean({
      label: 'Join styled blocks',
      help: 'Remove the space between blocks that a class or a style sheet could make inline.',
    }),
  },
  charset: metaCharset,
  examples: [
    {
      input:
        '<main>\n  <h1>Order   A-1042</h1>\n  <p>\n    Shipped to <b>Zürich</b> <i>today</i>.\n  </p>\n  <pre>a\n  b</pre>\n</main>\n',
      output: '<main><h1>Order A-1042</h1><p>Shipped to <b>Zürich</b> <i>today</i>.</p><pre>a\n  b</pre></main>',
    },
  ],
  async run(text, { keepComments, ...spaces }, { warn }) {
    const { minifyHtml } = await import('./html/minify-html');
    const html = await droppingComments(keepComments, warn, (comments) =>
      minifyHtml(text, { ...spaces, comments, warn }),
    );
    return declareUtf8(html, 'html', warn);
  },
});

export const cssFormat = defineOperation({
  id: 'css-format',
  title: 'Format CSS',
  summary: 'Lay out CSS, SCSS or Less with Prettier.',
  keywords: [...FORMATTING, 'scss', 'less'],
  input: 'text',
  inputFormat: 'css',
  output: 'css',
  options: {
    syntax: choice({
      label: 'Syntax',
      help: 'CSS gives way to a file’s extension, or to what only SCSS or Less can hold.',
      choices: [
        ['css', 'CSS'],
        ['scss', 'SCSS'],
        ['less', 'Less'],
      ],
    }),
    indent,
    width,
  },
  examples: [
    {
      input: '.card{display:grid;gap:1rem;&:hover{color:#5b57e8}}@media (width<40rem){.card{gap:0}}',
      output: /^\.card \{\n {2}display: grid;\n {2}gap: 1rem;\n {2}&:hover \{\n/,
    },
  ],
  detect: detecting(['css', 'scss', 'less'], (text) => prettify(text, 'css', PLAIN)),
  run: async (text, style, context) => (await import('./styles/format-css')).formatCss(text, style, context),
});

export const cssMinify = defineOperation({
  id: 'css-minify',
  title: 'Minify CSS',
  summary: 'Remove space and comments from CSS and shorten its numbers and colours, keeping every rule in order.',
  keywords: MINIFYING,
  input: 'text',
  inputFormat: 'css',
  output: 'css',
  options: { keepComments },
  examples: [
    {
      input: '.card > p {\n  width: calc(100% - 0.50rem);\n  a:hover {\n    color: #ffffff;\n  }\n}\n',
      output: '.card>p{width:calc(100% - .5rem);a:hover{color:#fff}}',
    },
  ],
  async run(text, { keepComments }, { warn }) {
    const { minifyCss } = await import('./styles/minify-css');
    return droppingComments(keepComments, warn, (comments) => minifyCss(text, comments));
  },
});

export const jsFormat = defineOperation({
  id: 'js-format',
  title: 'Format JavaScript',
  summary: 'Lay out JavaScript, TypeScript or JSX with Prettier.',
  keywords: [...FORMATTING, 'typescript', 'jsx'],
  input: 'text',
  inputFormat: 'typescript',
  output: 'typescript',
  options: {
    indent,
    width,
    singleQuote: boolean({ label: 'Single quotes' }),
    semicolons: boolean({ label: 'Semicolons', default: true }),
    syntax: scriptSyntax,
  },
  examples: [
    {
      input:
        'export async function total(id){const response=await fetch(`/orders/${id}`);if(!response.ok)throw new Error("No such order");' +
        'const{items}=await response.json();return items.reduce((sum,{price,quantity})=>sum+price*quantity,0)}',
      output: /^export async function total\(id\) \{\n {2}const response = await fetch/,
    },
  ],
  detect: detecting(['js', 'ts'], (text) => prettify(text, 'ts', PLAIN).catch(() => prettify(text, 'js', PLAIN))),
  run: async (text, style, context) => (await import('./script/format-js')).formatJs(text, style, context),
});

export const jsMinify = defineOperation({
  id: 'js-minify',
  title: 'Minify JavaScript',
  summary: 'Minify JavaScript with Terser. TypeScript loses its types first.',
  keywords: [...MINIFYING, 'terser', 'typescript'],
  input: 'text',
  inputFormat: 'typescript',
  output: 'javascript',
  options: {
    keepComments,
    mangle: boolean({
      label: 'Shorten names and code',
      default: true,
      help: 'Without it, only space and comments go.',
    }),
    compress: boolean({
      label: 'Rewrite code',
      default: true,
      help: 'Without it, only names are shortened, and the result is checked to be the same program.',
    }),
    syntax: scriptSyntax,
  },
  examples: [
    {
      input: 'export function total(price, quantity) {\n  const amount = price * quantity;\n  return amount;\n}\n',
      output: /^export function total\((\w),(\w)\)\{return \1\*\2\}$/,
    },
  ],
  async run(text, { keepComments, ...options }, context) {
    const { minifyJs } = await import('./script/minify-js');
    return droppingComments(keepComments, context.warn, (comments) => minifyJs(text, options, comments, context));
  },
});
