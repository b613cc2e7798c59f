import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { DroppedComments } from '../dropped-comments';
import { type Dialect, DIALECT_IDS } from './dialects';
import { formatSql } from './format';
import { lexiconsFor } from './lexicon';
import { minifySql } from './minify';
import { possibleReadings } from './readings';
import { isComment, tokenize } from './tokens';

const SETTINGS = { seed: 16, numRuns: 150 };
const list = (text: string) => text.split('¦');

const SHARED = list(`a¦t.b¦12¦1.5e-3¦'it''s  -- a'¦"a  b"¦now()¦count (*)¦(1)¦case when a then 1 end`);

/** By each manual: operands and operators, inside which nothing may change, and what may stand between them. */
const GRAMMARS: [Dialect, operands: string[], operators: string[], gaps: string[]][] = [
  [
    'postgresql',
    list(`E'\\'  a'¦'\\'¦$$ it's  $$¦$t$ $$  $t$¦U&'a'¦$1¦a::int¦b[1]¦'a'\n'b'`),
    list('->>¦#>>¦@>¦<@¦?|¦#¦<->¦!~*¦||¦=>'),
    [" /* /* it's */ */ ", " --it's\n"],
  ],
  [
    'mysql',
    list("'a\\'  b'¦\"a\\\"  b\"¦`it's  a`¦@a¦@@b.c¦_utf8'a'¦N'a'¦'u'@'h'¦1a"),
    list('->>¦<=>¦<<¦:=¦&&¦!='),
    [" #it's\n", ' # "\n', " /* /* it's */ "],
  ],
  ['sqlite', list("[it's  a]¦`a  b`¦'\\'¦x'0A'¦?1¦:a¦$a"), list('->>¦==¦||¦>>'), [" --it's\n", ' /* /* */ ']],
  ['transactsql', list("[a]]  b]¦N'\\'¦#t¦@a¦d..t"), list('+=¦!<¦%'), [" --it's\n", ' /* /* */ */ ']],
  ['plsql', list("q'[it's  a]'¦:a¦t@far¦a#b¦v$c"), list('||¦=>¦^='), [" --it's\n"]],
];

const REWRITES = {
  format: (sql: string, dialect: Dialect | 'auto') =>
    formatSql(sql, { dialect, indent: '2', keywords: 'preserve' }, silentContext),
  minify: (sql: string, dialect: Dialect | 'auto') =>
    minifySql(sql, dialect, new DroppedComments(false), silentContext),
};

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

describe.each(Object.entries(REWRITES))('%s', (_name, rewrite) => {
  // The expected tokens are those that the statement was built from, so the tokenizer is not its own judge.
  test.each(GRAMMARS)('keeps the tokens of %s', async (dialect, operands, operators, comments) => {
    const gap = fc.constantFrom(' ', '  ', '\n', '\r\n\t', " -- it's\n", ...comments);
    const term = fc.tuple(
      fc.constantFrom(...SHARED, ...operands),
      gap,
      fc.constantFrom(',', 'and', '=', '-', '*', ...operators),
      gap,
    );
    const anyGap = `(?:\\s|${[" -- it's\n", ...comments].map((text) => escape(text.trim()) + (text.endsWith('\n') ? '\\r?\\n' : '')).join('|')})`;
    const loosely = (token: string) =>
      /^case|\n/.test(token) ? escape(token).replace(/ /g, '\\s+').replace('\n', '\\n\\s*') : escape(token);

    await fc.assert(
      fc.asyncProperty(fc.array(term, { maxLength: 6 }), fc.boolean(), async (terms, isNamed) => {
        const output = await rewrite(`select ${terms.flat().join('')}1`, isNamed ? dialect : 'auto');
        const expected = terms.map(([operand, , mark]) => {
          const between = anyGap + (mark === ',' ? '*' : '+');
          return loosely(operand) + between + escape(mark) + between;
        });
        expect(output).toMatch(new RegExp(`^select${anyGap}+${expected.join('')}1$`));
      }),
      SETTINGS,
    );
  });

  test('keeps the tokens of any text in each dialect that it could be, or refuses it', async () => {
    const scrap = fc.constantFrom(
      ...list(`select¦a¦go¦e¦1¦ ¦ ¦\n¦'¦"¦\`¦\\¦#¦-¦--¦/*¦*/¦/¦$$¦[¦]¦(a)¦,¦;¦.¦:¦@¦?¦<¦=`),
    );
    const tokensOf = (sql: string, dialect: Dialect) =>
      lexiconsFor(sql, [dialect]).flatMap(({ rules }) =>
        [...tokenize(sql, rules)].filter((token) => !isComment(token)).map(({ text }) => text),
      );
    let rewritten = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(scrap, { maxLength: 14 }),
        fc.option(fc.constantFrom(...DIALECT_IDS), { freq: 2 }),
        async (scraps, named) => {
          const sql = `select ${scraps.join('')}`;
          const output = await rewrite(sql, named ?? 'auto').catch((error: unknown) =>
            expect(error).toBeInstanceOf(OperationError),
          );
          if (typeof output !== 'string') return;
          rewritten++;
          for (const dialect of named ? [named] : possibleReadings(sql).dialects)
            expect(tokensOf(output, dialect)).toEqual(tokensOf(sql, dialect));
        },
      ),
      { ...SETTINGS, numRuns: 400 },
    );
    expect(rewritten).toBeGreaterThan(100);
  });
});
