import { boolean, text } from '~/engine/options';
import { csv } from '../csv/declaration';
import { defineDataFormat } from '../data/data-format';

export const xlsx = defineDataFormat({
  id: 'xlsx',
  label: 'Excel (xlsx)',
  noun: 'xlsx',
  syntax: 'bytes',
  extensions: ['xlsx', 'xlsm'],
  mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  reading: {
    sheet: text({
      label: 'Sheet',
      help: 'Its name, or its place from 1. Left empty, it is the first that is not hidden.',
      placeholder: 'First',
    }),
    header: csv.reading.header,
    skipLines: csv.reading.skipLines,
    fillMerged: boolean({
      label: 'Fill merged cells',
      help: 'Repeat the value of a merged range in each of its cells.',
      advanced: true,
    }),
  },
  writing: {
    outputHeader: csv.writing.outputHeader,
    rowsAt: csv.writing.rowsAt,
    roundNumbers: boolean({
      label: 'Let Excel round',
      help: 'Write a number of more than 15 digits as a number, and not as text.',
      advanced: true,
    }),
  },
  // A ZIP or a compound file.
  signature: async (head, isNamed) =>
    (head[0] === 0x50 || head[0] === 0xd0) && (await import('./signature')).isWorkbook(head, isNamed),
  readBytes: async (file, options, reading) => (await import('./read')).readXlsx(file, options, reading),
  hasTwoPasses: true,
  writeRecords: async (records, options, { losses }) => (await import('./write')).writeXlsx(records, options, losses),
});
