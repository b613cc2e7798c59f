import { choice, integer } from '~/engine/options';
import { csv } from '../csv/declaration';
import { defineDataFormat } from '../data/data-format';
import { inferTypesOption } from '../data/options';

export const markdown = defineDataFormat({
  id: 'markdown',
  label: 'Markdown table',
  syntax: 'markdown',
  // A file named .md is a document, which may hold no table.
  extensions: [],
  sample: `| sku   | name                  |  price |
| ----- | --------------------- | -----: |
| KB-75 | Mechanical keyboard   | 129.00 |
| CB-02 | Cable, USB-C \\| USB-A |   9.75 |
`,
  reading: {
    inferTypes: inferTypesOption,
    tableNumber: integer({
      label: 'Table',
      help: 'Its place in the document, from 1. Unset, it is the first.',
      min: 1,
    }),
    markup: choice({
      label: 'Markup',
      help: 'A cell with links, code or emphasis stays as Markdown, or gives only the text that it shows.',
      choices: [
        ['keep', 'Keep'],
        ['remove', 'Remove'],
      ],
    }),
  },
  writing: { rowsAt: csv.writing.rowsAt },
  claim: async ({ head }) => (head.includes('|') ? (await import('./claim')).claim(head) : undefined),
  readText: async (window, options, reading) => (await import('./read')).readMarkdown(window, options, reading),
  hasTwoPasses: true,
  writeRecords: async (records, options, writing) => (await import('./write')).writeMarkdown(records, options, writing),
});
