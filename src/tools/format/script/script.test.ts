import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { apply, forAll, joined, nested, oneOf, readsAlike, several, textOf } from '../formatting.test-support';
import { outlineReader, readRenamed } from './minified-pieces';
import { readScript } from './read-script';

const expression = nested(
  oneOf('a', 'b', '0XAb', '1.50', '"it\'s"', '`x\n  ${a}`', '/a  b/ig.source', 'null'),
  3,
  (inner) => [
    joined`(${inner}) ${oneOf('+', '-', '*', '**', '%', '&&', '||', '??', '<', '===', ',')} (${inner})`.map(
      (text) => `(${text})`,
    ),
    joined`(${inner} ? ${inner} : ${inner})`,
    joined`${oneOf('-', '+', '!', 'typeof ')}(${inner})`,
    joined`({ 'k': ${inner}, b })?.k`,
    joined`((a) => { const c = ${inner}; return [a, , c].join() })(${inner})`,
  ],
);
const statement = nested(joined`log.push(${expression});`, 2, (inner) => [
  joined`a = ${expression} // set\n;`,
  joined`if (${expression}) { ${inner} } else { ${inner} }`,
  joined`for (let b = 0; b < 2; b++) { ${inner} }`,
  joined`out: { let a = 7; ${inner} if (a) break out; log.push(0) }`.map((text) => `(() => { ${text} })();`),
]);
const program = joined`var log = []; (function (a, b) { ${several(statement, '\n')} })(2, 3); log`;
const resultOf = (code: string) => JSON.stringify(runInNewContext(`${code}\n;log`));

describe('a program gives the same result', () => {
  test('once formatted', () =>
    forAll(
      fc.tuple(program, fc.boolean(), fc.integer({ min: 20, max: 100 })),
      async ([code, semicolons, width]) => {
        const { text, warnings } = await apply('js-format', code, { semicolons, singleQuote: semicolons, width });
        expect([resultOf(text), warnings]).toEqual([resultOf(code), []]);
      },
      60,
    ));

  test.each([{}, { compress: false }, { mangle: false }])('once minified with %j', (config) =>
    forAll(
      program,
      async (code) => {
        const { text, warnings } = await apply('js-minify', code, { ...config, keepComments: true });
        expect([resultOf(text), warnings]).toEqual([resultOf(code), []]);
      },
      40,
    ),
  );
});

test('formatted TypeScript and JSX compile to a program with the same result', () => {
  const type = nested(oneOf('string', "'a'", 'T[]'), 2, (inner) => [
    joined`(${inner}) | (${inner})`,
    joined`(${inner})[]`,
    joined`{ 'k'?: ${inner} }`,
  ]);
  const child = nested(oneOf('one', ' two three ', '{" "}', '\n', '&amp;', '{1}'), 2, (inner) => [
    joined`<b c='"'>${several(inner)}</b>`,
  ]);
  const compiled = (code: string) => ts.transpile(code, { jsx: ts.JsxEmit.React, jsxFactory: 'h' }, 'code.tsx');
  const h = 'const h = (tag, props, ...all) => JSON.stringify(props) + all.join("").replace(/ +/g, " ");';
  return forAll(
    joined`${oneOf(h)} enum E { 'a' = 1 } var log = [E.a as ${type}, <p>${several(child, '', 8)}</p>]`,
    async (code) => {
      const { text, warnings } = await apply('js-format', code, { width: 30 });
      expect([resultOf(compiled(text)), warnings]).toEqual([resultOf(compiled(code)), []]);
    },
    40,
  );
});

test.each([
  ['(a + b) * c', 'a + b * c'],
  ['(a?.b).c', 'a?.b.c'],
  ['[a, , b]', '[a, b]'],
  ['`a  b`', '`a b`'],
  ['t`\\x41`', 't`A`'],
  ['a; // b', 'a;'],
  ['"use strict"; a', '("use strict"); a'],
  ['<p>a <b/></p>', '<p>a\n<b/></p>'],
  ['let a: (A | B)[]', 'let a: A | B[]'],
])('the check tells %j from %j', (one, other) => {
  expect(readsAlike((code) => readScript(code, 'babel-ts').pieces, one, other)).toBe(false);
});

test.each([
  ['function f(long, b) { return { long, b } }', 'function f(n,t){return{long:n,b:t}}', true],
  ['function f(a) { return (b) => a }', 'function f(n){return n=>n}', false],
  ['function f(a) { return e }', 'function f(e){return e}', false],
  ['function f(a) { { let b = a } }', 'function f(n){{let n=n}}', false],
  ['var total', 'var n', false],
  ['do a(); while (b)', 'do{a()}while(b)', true],
  ['do; while (b())', 'do{}while(b())', true],
  ['f(/** @type {A} */ (a))', 'f(a)', true],
])('renaming %j to %j is sound: %s', (source, output, isSound) => {
  expect(readsAlike((code) => readRenamed(code, false), source, output)).toBe(isSound);
});

test.each([
  ['function f(a) { return a }', 'function f(){return a}'],
  ['export const a = 1, b = 2', 'const a=1;export const b=2'],
  ['import "a"; import "b"', 'import"b";import"a"'],
  ['var a = 1; f(a)', 'f(1)'],
])('compressing %j to %j is caught', (source, output) => {
  expect(readsAlike(outlineReader(false), source, output)).toBe(false);
});

test('a file’s name picks the syntax, and without one the other reading is offered', async () => {
  expect(await apply('js-format', 'f<T>(x)', {}, 'a.js')).toEqual({ text: '(f < T) > x;\n', warnings: [] });
  expect(await apply('js-format', 'f<T>(x)', {}, 'a.ts')).toEqual({ text: 'f<T>(x);\n', warnings: [] });
  expect((await apply('js-format', 'f<T>(x)')).warnings).toEqual([expect.stringContaining('also be JavaScript')]);
  expect(await textOf('js-minify', 'y=f<T>(x)', {}, 'a.js')).toBe('y=f<T>x;');
  expect(await textOf('js-minify', 'let a: number = 1', { syntax: 'js' })).toBe('let a=1;');
  expect(await apply('js-format', 'let a: A = f<T>(x)', { syntax: 'js' })).toEqual({
    text: 'let a: A = f<T>(x);\n',
    warnings: [],
  });
});

test('a template tag stays, or is named', async () => {
  expect(await textOf('js-format', 'a( 1 );\n{{ extra }}\n')).toBe('a(1);\n{{ extra }}\n');
  await expect(apply('js-minify', 'let a = <%= b %>;')).rejects.toThrow('"<%= b %>" is a template tag');
});
