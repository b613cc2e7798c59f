import { expect, test } from 'vitest';
import { boolean, integer, text } from '~/engine/options';
import { allOperations } from '~/tools/operation-registry';
import { Arguments } from './arguments';
import { optionFlags } from './option-flags';

const options = { sortKeys: boolean({ label: '' }), amount: integer({ label: '' }), prefix: text({ label: '' }) };

function parse(...args: string[]) {
  const config = {};
  return { files: new Arguments(args).operands(optionFlags(options, config)), ...config };
}

test.each([
  [['--sort-keys', 'a'], { sortKeys: 'true', files: ['a'] }],
  [['--sort-keys', 'false', '-'], { sortKeys: 'false', files: ['-'] }],
  [['a', '--no-sort-keys'], { sortKeys: 'false', files: ['a'] }],
  [['--amount', '-3', '--prefix', '--'], { amount: '-3', prefix: '--', files: [] }],
  [['--prefix=a=b', '--', '--amount'], { prefix: 'a=b', files: ['--amount'] }],
  [['--prefix=', 'a'], { prefix: '', files: ['a'] }],
])('reads %j', (args, expected) => expect(parse(...args)).toEqual(expected));

test.each([
  ['--amount', /needs a value/],
  ['--no-amount', /no flag --no-amount/],
  ['--perfix', /Did you mean --prefix\?/],
])('refuses %s', (flag, message) => expect(() => parse(flag)).toThrow(message));

test('no operation takes a name that a front end needs', () => {
  const names = ['help', 'input', 'inputBase64', 'out', 'outDir'];
  const commands = ['help', 'run', 'list', 'serve', 'mcp', 'operations', 'run-pipeline'];
  const clashing = allOperations.filter(
    ({ id, options }) => commands.includes(id) || names.some((name) => name in options),
  );
  expect(clashing.map(({ id }) => id)).toEqual([]);
});
