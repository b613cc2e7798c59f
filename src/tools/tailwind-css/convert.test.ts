import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const convert = (input, config) => run([{ id: 'tailwind-to-css', config }], input);
const css = async (input, config) => (await convert(input, config)).value;

test('theme and internal variables are written out', async () => {
  const output = await css('p-4 -mt-2 w-1/2 border text-sm shadow-md blur-sm h-[calc(var(--spacing)*3)] space-y-2');
  expect(output).not.toMatch(/var\(|@property|:root/);
  for (const line of [
    'padding: 1rem',
    'margin-top: -0.5rem',
    'width: 50%',
    'border-style: solid',
    'filter: blur(8px)',
  ]) {
    expect(output).toContain(`${line};`);
  }
});

test('a variable that a variant changes stays, with its registration', async () => {
  const output = await css('translate-x-2 hover:translate-y-4');
  expect(output).toContain('translate: 0.5rem var(--tw-translate-y)');
  expect(output).toContain('@property --tw-translate-y');
  expect(output).not.toContain('--tw-translate-x');
});

test('a variable that reads an unset one gives way to its fallback', async () => {
  expect(await css('brightness-50 drop-shadow-cyan-800')).toContain('filter: brightness(50%);');
});

test('one call leaves nothing for the next', async () => {
  await css('underline');
  expect(await css('className="flex"')).toBe('.element {\n  display: flex;\n}');
});

test('unknown classes are listed, and markers are not among them', async () => {
  const { warnings } = await convert('group flex flexx a;b}');
  expect(warnings).toEqual(['2 unknown classes left out: "flexx", "a;b}".']);
});

test('each element of HTML gets its own rule', async () => {
  const output = await css('<ul class="flex"><li class="p-1"></li><li class="p-2"></li></ul>', { selector: '.a, .b' });
  expect(output).toContain('.a, .b {\n  display: flex;');
  expect(output).toContain(':is(.a, .b) > li:nth-of-type(2) {\n  padding: 0.5rem;');
});

test('a theme of one’s own adds classes', async () => {
  const theme = '@import "tailwindcss"; @theme { --color-brand: #123456; }';
  expect(await css('bg-brand', { theme })).toBe('.element {\n  background-color: #123456;\n}');
});

test.each([
  [{ selector: 'a { color: red }' }, /not a selector/],
  [{ selector: 'a[href' }, /not a selector/],
  [{ theme: '@theme {' }, /cannot read the theme/],
  [{ theme: '@plugin "x";' }, /cannot use @plugin/],
  [{ theme: '@theme { --spacing: var(--spacing); }' }, /refers to itself/],
])('refuses %j', (config, message) => expect(css('p-4', config)).rejects.toThrow(message));

test.each([
  ['bg-[--c]', 'background-color: var(--c);'],
  ['hover:p-[--p,4px]', 'padding: var(--p,4px);'],
  ['text-[length:--l]', 'font-size: var(--l);'],
  ['[color:--c]', 'color: var(--c);'],
])('Tailwind 3’s %s is a variable, with a warning', async (name, line) => {
  const { value, warnings } = await convert(name);
  expect(value).toContain(line);
  expect(warnings).toEqual([expect.stringContaining('Tailwind 3')]);
});

test('a name stays one where the property takes names', async () => {
  expect(await css('[anchor-name:--a] transition-[--b] supports-[--c]:flex')).not.toMatch(/var\(--[abc]\)/);
});

// The colours are those of Tailwind 4's published palette.
test.each([
  ['bg-red-500', '.a {\n  background-color: #fb2c36;\n}'],
  ['bg-black/50', '.a {\n  background-color: #00000080;\n}'],
  ['rounded-full px-2', '.a {\n  border-radius: 9999px;\n  padding-left: 0.5rem;\n  padding-right: 0.5rem;\n}'],
  ['text-base', '.a {\n  font-size: 1rem;\n  line-height: 1.5;\n}'],
  ['md:flex', '@media (min-width: 768px) {\n  .a {\n    display: flex;\n  }\n}'],
  ["content-['oklch(1_0_0)']", ".a {\n  content: 'oklch(1 0 0)';\n}"],
])('%s in plain values', async (classes, expected) => {
  expect(await css(classes, { selector: '.a', values: 'plain' })).toBe(expected);
});
