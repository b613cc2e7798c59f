import { choice, text } from '~/engine/options';
import { csv } from '../csv/declaration';
import { defineDataFormat } from '../data/data-format';

export const sql = defineDataFormat({
  id: 'sql',
  label: 'SQL',
  syntax: 'sql',
  extensions: ['sql'],
  reading: {},
  writing: {
    dialect: choice({
      label: 'Dialect',
      help: 'Standard loads into both PostgreSQL and SQLite. MySQL needs its own, since it reads backslashes as escapes.',
      choices: [
        ['standard', 'Standard'],
        ['postgresql', 'PostgreSQL'],
        ['sqlite', 'SQLite'],
        ['mysql', 'MySQL, MariaDB'],
        ['sqlserver', 'SQL Server'],
      ],
    }),
    table: text({ label: 'Table', help: 'A dot sets off its schema.', default: 'data', required: true }),
    rowsAt: csv.writing.rowsAt,
  },
  hasTwoPasses: true,
  writeRecords: async (records, options, writing) => (await import('./write')).writeSql(records, options, writing),
});
