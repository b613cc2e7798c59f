import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, forAll, joined, nested, oneOf, readsAlike, several, textOf } from '../formatting.test-support';
import { readStyles } from './read-styles';

// In these texts "·" is space that means nothing, and a space is one that must stay.
const selector = several(oneOf('a', '.Card', '#Top', 'a:hover', '[b="c  d"]', ':not(.e)', '.f\\:g'), ' ', 3);
const VALUES = ['0 -1px', 'calc(1px + 2%)', '"a ; }"', 'url(a//b.png)', 'Arial·,·serif', 'var(--Gap)', '{{ a|b }}'];
const EXTRAS = {
  css: { values: [], statements: ['--Gap:1px'] },
  scss: {
    values: ['$Gap', '0 -$a', '#{$a}px', '#{$a} b'],
    statements: ['$Gap·:·1px', '@include a(1·,·2)', '@extend %Base'],
  },
  less: { values: ['@Gap', '0 -@a', '~"a  b"'], statements: ['@Gap:·1px', '.Mix(1·,·2)', '&:extend(.a)'] },
};

function sheetIn(syntax: keyof typeof EXTRAS) {
  const { values, statements } = EXTRAS[syntax];
  const declaration = fc.oneof(joined`margin:·${oneOf(...VALUES, ...values)}·;`, joined`${oneOf(...statements)};`);
  const body = nested(declaration, 2, (inner) => [
    joined`.a ${selector}·{·${several(inner, '·')}·}`,
    joined`@media (a:·1px) and (b)·{${inner}}`,
  ]);
  return joined`${selector}·>·${selector}·{·${several(body, '·')}·}`;
}

const space = oneOf('', ' ', '\n  ');
const spelling = (model: string) =>
  new RegExp(
    `^${model
      .replace(/[^\w ·]/g, (mark) => (/[;{}]/.test(mark) ? `·\\${mark}${mark === ';' ? '?' : ''}·` : `\\${mark}`))
      .replace(/ ?·[· ]*/g, '\\s*')
      .replaceAll(' ', '\\s+')}$`,
  );

test.each([
  ['css-format', 'css'],
  ['css-format', 'scss'],
  ['css-format', 'less'],
  ['css-minify', 'css'],
] as const)('%s changes only the space that means nothing in %s', (id, syntax) =>
  forAll(fc.tuple(sheetIn(syntax), space), async ([model, gap]) => {
    const { text, warnings } = await apply(id, model.replaceAll('·', gap), {}, `a.${syntax}`);
    expect(text).toMatch(spelling(model.replaceAll('--Gap:', '--Gap:·')));
    expect(warnings).toEqual([]);
  }),
);

test.each([
  ['a :hover{}', 'a:hover{}'],
  ['.Card{}', '.card{}'],
  ['a{b:0 -$c}', 'a{b:0 - $c}'],
  ['a{b:f(1)}', 'a{b:f (1)}'],
  ['a{b:#{$c} d}', 'a{b:#{$c}d}'],
  ['a{b:1.01px}', 'a{b:1.1px}'],
  ['$a:(1);', '$a:(1,);'],
  ['a{&:extend(.b);}', 'a{&: extend(.b);}'],
])('the check tells %j from %j', (one, other) => {
  expect(readsAlike((text) => readStyles(text, 'scss').pieces, one, other)).toBe(false);
});

test('a file’s name picks the syntax', async () => {
  expect(await textOf('css-format', "a{b:c;// it's d\ne:f}", {}, 'x.scss')).toBe(
    "a {\n  b: c; // it's d\n  e: f;\n}\n",
  );
});

test('a declaration that Prettier would change stays as written, and the rest is formatted', async () => {
  expect(await apply('css-format', 'a{b:c;\nd:URL(e f)}')).toEqual({
    text: 'a {\n  b: c;\n  d:URL(e f);\n}\n',
    warnings: [expect.stringContaining('line 2 was left as written')],
  });
});

test('minifying refuses to join what SCSS parts', async () => {
  await expect(apply('css-minify', 'a{\nb:#{$c} d}')).rejects.toMatchObject({ line: 2, column: 9 });
});
