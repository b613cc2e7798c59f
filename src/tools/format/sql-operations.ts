import { silentContext } from '~/engine/context';
import { defineOperation } from '~/engine/operation';
import { choice } from '~/engine/options';
import { droppingComments } from './dropped-comments';
import { detecting, indent, keepComments } from './shared-traits';
import { DIALECTS } from './sql/dialects';

const dialect = choice({ label: 'Dialect', choices: [['auto', 'Any'], ...DIALECTS] });

export const sqlFormat = defineOperation({
  id: 'sql-format',
  title: 'Format SQL',
  summary: 'Lay out SQL with sql-formatter.',
  keywords: ['pretty', 'beautify', 'query', 'postgres', 'mysql'],
  input: 'text',
  inputFormat: 'sql',
  output: 'sql',
  options: {
    dialect,
    indent,
    keywords: choice({
      label: 'Keywords',
      choices: [
        ['preserve', 'As written'],
        ['upper', 'UPPER'],
        ['lower', 'lower'],
      ],
    }),
  },
  examples: [
    {
      input:
        "select c.city, sum(o.total) as revenue from orders o join customers c on c.id = o.customer_id where o.status = 'paid' " +
        'group by c.city order by revenue desc;',
      output: /^select\n {2}c\.city,\n {2}sum\(o\.total\) as revenue\nfrom\n/,
    },
  ],
  detect: detecting(['sql'], async (text) =>
    (await import('./sql/format')).formatSql(
      text,
      { dialect: 'auto', indent: '2', keywords: 'preserve' },
      silentContext,
    ),
  ),
  run: async (text, style, context) => (await import('./sql/format')).formatSql(text, style, context),
});

export const sqlMinify = defineOperation({
  id: 'sql-minify',
  title: 'Minify SQL',
  summary: 'Put SQL on one line, keeping its strings, quoted names and optimiser hints.',
  keywords: ['compact', 'one line', 'query'],
  input: 'text',
  inputFormat: 'sql',
  output: 'sql',
  options: { dialect, keepComments },
  examples: [
    {
      input: "SELECT\n  id,\n  total\nFROM\n  orders\nWHERE\n  note = 'a  -- b';\n",
      output: "SELECT id,total FROM orders WHERE note = 'a  -- b';",
    },
  ],
  async run(text, { dialect, keepComments }, context) {
    const { minifySql } = await import('./sql/minify');
    return droppingComments(keepComments, context.warn, (comments) => minifySql(text, dialect, comments, context));
  },
});
