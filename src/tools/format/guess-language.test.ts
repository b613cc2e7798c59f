import { expect, test } from 'vitest';
import { guessLanguage } from './guess-language';
import { languageIds, languages } from './languages';
import { operations } from './operations';

test.each([
  ['html', '<!-- a -->\n<div class="a">b</div>'],
  ['xml', '<svg xmlns="http://www.w3.org/2000/svg"/>'],
  ['json', '[{"a":1}]'],
  ['css', 'a:hover, [type="text"] {\n  color: red;\n}'],
  ['css', ':root{--a:1}'],
  ['css', 'select { color: red }'],
  ['css', '@media (min-width: 1px) { a { color: red } }'],
  ['scss', '$gap: 1px;\na { margin: $gap; }'],
  ['less', '@gap: 1px;\na { margin: @gap; }'],
  ['js', '// note\nconst a = { b: 1 };'],
  ['js', 'document.querySelector("a").click()'],
  ['js', 'module.exports = {\n  a: 1,\n};'],
  ['ts', 'interface Order { id: string }'],
  ['ts', 'type Order = { id: string };'],
  ['sql', '-- note\nWITH paid AS (SELECT 1) SELECT * FROM paid'],
  ['graphql', 'type Order {\n  id: ID!\n}'],
  ['graphql', '{ order { id } }'],
  ['yaml', '# note\nname: shop\nports:\n  - 80'],
  ['markdown', '# Title\n\nSome text.'],
  ['markdown', 'See [the docs](docs.md).'],
  [undefined, 'Just a sentence.'],
])('%s: %j', (language, text) => expect(guessLanguage(text)).toBe(language));

test('a file’s extension decides', () => expect(guessLanguage('a', 'Query.GQL')).toBe('graphql'));

test.each(operations)('the sample of $id is taken for its language', ({ id, examples }) => {
  const language = languageIds.find((one) => [languages[one].format, languages[one].minify].includes(id));
  expect(guessLanguage(examples[0].input ?? '')).toBe(language);
});

test.each([
  ['config.yml.j2', 'yaml'],
  ['show.html.erb', 'html'],
  ['page.hbs', 'html'],
  ['jquery.min.js', 'js'],
])('%s is %s', (name, language) => expect(guessLanguage('a', name)).toBe(language));

test('template tags at the start are passed over', () => {
  expect(guessLanguage('{% extends "base.html" %}\n<div>a</div>')).toBe('html');
  expect(guessLanguage('{{- if .Values.on }}\nkind: Pod')).toBe('yaml');
});
