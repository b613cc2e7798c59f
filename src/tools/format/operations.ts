import { defineOperation } from '~/engine/operation';
import { boolean, choice } from '~/engine/options';
import { declaredCharset } from '~/formats/xml/charset';
import { detecting, FORMATTING, indent, INDENTS, MINIFYING, PLAIN, prettify, width } from './shared-traits';
import { sqlFormat, sqlMinify } from './sql-operations';
import { cssFormat, cssMinify, htmlFormat, htmlMinify, jsFormat, jsMinify } from './web-operations';

const layOutXml = async (...args: Parameters<typeof import('./xml').layOutXml>) =>
  (await import('./xml')).layOutXml(...args);
const ignore = () => undefined;

export const xmlFormat = defineOperation({
  id: 'xml-format',
  title: 'Format XML',
  summary: 'Check and indent XML, keeping mixed content, CDATA, entities and comments as written.',
  keywords: ['pretty', 'beautify', 'indent', 'validate', 'soap'],
  input: 'text',
  inputFormat: 'xml',
  output: 'xml',
  options: { indent },
  charset: (_options, head) => declaredCharset(head),
  examples: [
    {
      input: '<?xml version="1.0"?><order id="7"><!-- paid --><note>Ring <b>twice</b></note><gift/></order>',
      output:
        '<?xml version="1.0"?>\n<order id="7">\n  <!-- paid -->\n  <note>Ring <b>twice</b></note>\n  <gift/>\n</order>',
    },
  ],
  detect: detecting(['xml'], (text) => layOutXml(text, { indent: '', keepComments: true }, ignore)),
  run: (text, options, { warn }) => layOutXml(text, { indent: INDENTS[options.indent], keepComments: true }, warn),
});

export const xmlMinify = defineOperation({
  id: 'xml-minify',
  title: 'Minify XML',
  summary: 'Check XML and remove the space between its elements.',
  keywords: MINIFYING,
  input: 'text',
  inputFormat: 'xml',
  output: 'xml',
  options: { keepComments: boolean({ label: 'Keep comments', default: true }) },
  charset: (_options, head) => declaredCharset(head),
  examples: [
    {
      input: '<order id="7">\n  <note>Ring <b>twice</b></note>\n  <gift />\n</order>',
      output: '<order id="7"><note>Ring <b>twice</b></note><gift/></order>',
    },
  ],
  run: (text, { keepComments }, { warn }) => layOutXml(text, { indent: '', keepComments }, warn),
});

export const yamlFormat = defineOperation({
  id: 'yaml-format',
  title: 'Format YAML',
  summary: 'Lay out YAML with Prettier, keeping its comments and anchors.',
  keywords: FORMATTING,
  input: 'text',
  inputFormat: 'yaml',
  output: 'yaml',
  options: {
    indent: choice({
      label: 'Indent',
      choices: [
        ['2', '2 spaces'],
        ['4', '4 spaces'],
      ],
    }),
    width,
  },
  examples: [
    {
      input: 'services:\n     shop:   # public\n          ports: [ 80,443 ]\n',
      output: 'services:\n  shop: # public\n    ports: [80, 443]\n',
    },
  ],
  run: async (text, style, context) => (await import('./yaml')).formatYaml(text, style, context),
});

export const markdownFormat = defineOperation({
  id: 'markdown-format',
  title: 'Format Markdown',
  summary: 'Tidy Markdown with Prettier: aligned tables, and one style of list and emphasis.',
  keywords: ['pretty', 'prettier', 'table', 'md'],
  input: 'text',
  inputFormat: 'markdown',
  output: 'markdown',
  examples: [
    {
      input: '# Stock\n* Keyboard\n* Cable\n\nSKU|Left\n-|-\nKB-75|12\n',
      output: '# Stock\n\n- Keyboard\n- Cable\n\n| SKU   | Left |\n| ----- | ---- |\n| KB-75 | 12   |\n',
    },
  ],
  run: async (text, _options, context) => (await import('./markdown')).formatMarkdown(text, context),
});

export const graphqlFormat = defineOperation({
  id: 'graphql-format',
  title: 'Format GraphQL',
  summary: 'Lay out a GraphQL query or schema with Prettier.',
  keywords: FORMATTING,
  input: 'text',
  inputFormat: 'graphql',
  output: 'graphql',
  options: { indent, width },
  examples: [
    {
      input: 'query Order($id:ID!){order(id:$id){status total}}',
      output: 'query Order($id: ID!) {\n  order(id: $id) {\n    status\n    total\n  }\n}\n',
    },
  ],
  detect: detecting(['graphql'], (text) => prettify(text, 'graphql', PLAIN)),
  run: async (text, style, context) => (await import('./graphql')).formatGraphql(text, style, context),
});

export const operations = [
  jsFormat,
  jsMinify,
  htmlFormat,
  htmlMinify,
  cssFormat,
  cssMinify,
  xmlFormat,
  xmlMinify,
  sqlFormat,
  sqlMinify,
  yamlFormat,
  markdownFormat,
  graphqlFormat,
];
