import { text } from '~/engine/options';
import { defineDataFormat } from '../data/data-format';
import { indentOption, INDENTS, inferTypesOption } from '../data/options';
import { declaredCharset } from './charset';

const HTML_TAG =
  /<(!doctype html|html|head|body|div|span|p|ul|ol|h[1-6]|form|button|section|nav|table|a href|img|svg)[\s>=]/i;

export const xml = defineDataFormat({
  id: 'xml',
  label: 'XML',
  syntax: 'xml',
  extensions: ['xml'],
  sample: `<?xml version="1.0" encoding="UTF-8"?>
<catalog>
  <product sku="KB-75">
    <name>Mechanical keyboard</name>
    <price currency="EUR">129.00</price>
  </product>
  <product sku="CB-02">
    <name>Cable &amp; adapter</name>
    <price currency="EUR">9.75</price>
  </product>
</catalog>`,
  // The reader keeps the source beside the data.
  mostBytes: 75_000_000,
  reading: { inferTypes: inferTypesOption },
  writing: {
    indent: indentOption,
    root: text({
      label: 'Root',
      help: 'The element around data that has no single name at its top.',
      default: 'root',
      advanced: true,
    }),
  },
  toJson: {
    summary: 'Read XML, with @name for attributes and #text for the text beside them.',
    example: { output: /"@currency": "EUR",\n +"#text": "129\.00"/ },
  },
  fromJson: {
    summary: 'Write XML, with @name keys as attributes and lists as repeated elements.',
    example: {
      input: '{"order":{"@id":"A-17","sku":["KB-75","CB-02"]}}',
      output: /\n<order id="A-17">\n {2}<sku>KB-75<\/sku>\n {2}<sku>CB-02<\/sku>\n<\/order>$/,
    },
  },
  charset: declaredCharset,
  claim({ first, head }) {
    if (!first.startsWith('<') || first.startsWith('<<')) return undefined;
    return { strength: 1, confidence: head.trimStart().search(HTML_TAG) === 0 ? 0.4 : 0.7 };
  },
  read: async (text, _, { losses, warn, refine }) => refine((await import('./read')).readXml(text, losses, warn)),
  write: async (_, { indent, root }, { plain, out, losses }) =>
    (await import('./write')).writeXml(plain(), out, losses, { indent: INDENTS[indent], root }),
});
