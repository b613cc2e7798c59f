import { defineOperation } from '~/engine/operation';
import { listOptions, tableOptions } from './options';

export const listCompare = defineOperation({
  id: 'list-compare',
  title: 'Compare lists',
  summary: 'Find the lines that are only in the first list, only in the second, or in both, in any order.',
  keywords: ['comm', 'intersection', 'union', 'set difference', 'missing'],
  input: 'files',
  output: ({ show }) => (show === 'summary' ? 'json' : 'text'),
  options: listOptions,
  examples: [
    {
      input: 'Oslo\nLisbon\nKyoto\nNairobi\nQuito\n',
      config: { against: 'Quito\nHanoi\nOslo\nKyoto\nTallinn\nAccra\n' },
      output: /"onlyFirst": 2,\s+"onlySecond": 3,\s+"both": 3/,
    },
    { input: 'a\nb\nc\n', config: { against: 'c\na\n', show: 'only-first' }, output: 'b\n' },
  ],
  run: async (files, options, context) => (await import('./run')).runLists(files, options, context),
});

export const tableCompare = defineOperation({
  id: 'table-compare',
  title: 'Compare tables',
  summary: 'Pair the rows of two CSV, Excel or other data files by key, and show what was added, removed and changed.',
  keywords: ['csv diff', 'spreadsheet', 'daff', 'primary key'],
  input: 'files',
  output: ({ to }) => (to === 'xlsx' ? 'bytes' : to),
  options: tableOptions,
  examples: [
    {
      input:
        'sku,name,price,stock\nKB-75,Keyboard,129.00,14\nCB-02,Cable,9.75,230\nMN-27,Monitor,349.90,6\nMS-11,Mouse,24.50,41\n',
      config: {
        key: 'sku',
        against:
          'sku,name,stock,price\nMN-27,Monitor,2,329.00\nKB-75,Keyboard,14,129.00\nHD-40,Headset,18,79.00\nCB-02,USB-C cable,230,9.75\n',
      },
      output: /"added": \[\s+\{"sku":"HD-40".*\{"key":"MN-27","column":"price","before":"349\.90","after":"329\.00"\}/s,
    },
  ],
  run: async (files, options, context) => (await import('./run')).runTables(files, options, context),
});

export const operations = [listCompare, tableCompare];
