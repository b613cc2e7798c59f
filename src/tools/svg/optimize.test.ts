import { builtinPlugins } from 'svgo/browser';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { passes } from './passes';

const optimize = (input, config = {}) => run([{ id: 'svg-optimize', config }], input);

test('the default passes are SVGO’s own preset, in its order', () => {
  const preset = builtinPlugins.find(({ name }) => name === 'preset-default').plugins.map(({ name }) => name);
  expect(passes.filter(({ isDefault }) => isDefault).map(({ name }) => name)).toEqual(preset);
});

test('with every pass on, the viewBox stays', async () => {
  const enable = passes.map(({ name }) => name).join();
  const { value } = await optimize(
    '<svg width="9" height="9" viewBox="0 0 9 9"><title>Dot</title><circle r="4"/></svg>',
    { enable },
  );
  expect(value).toBe('<svg viewBox="0 0 9 9"><circle r="4"/></svg>');
});

test('a declared charset is read, and the result declares UTF-8', async () => {
  const latin = Buffer.from('<?xml version="1.0" encoding="ISO-8859-2"?><svg><text>\xb3</text></svg>', 'latin1');
  const { value } = await optimize(latin, { disable: 'removeXMLProcInst' });
  expect(value).toBe('<?xml version="1.0" encoding="UTF-8"?><svg><text>ł</text></svg>');
});

const entities = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);

test.each([
  ['<svg>\n<g></svg>', {}, { line: 2, message: expect.stringContaining('not well-formed') }],
  ['<html/>', {}, { message: expect.stringContaining('root element is "html"') }],
  ['', {}, { message: expect.stringContaining('no <svg> element') }],
  ['<svg/>', { enable: 'removeViewBox' }, { option: 'enable' }],
  [`<svg>${'<g>'.repeat(1500)}${'</g>'.repeat(1500)}</svg>`, {}, { message: expect.stringContaining('nested') }],
  [
    `<!DOCTYPE svg [<!ENTITY e0 "ha">${entities.join('')}]><svg><text>&e12;</text></svg>`,
    {},
    { message: expect.stringMatching(/entit/i) },
  ],
])('refusal %#', (input, config, error) =>
  expect(optimize(input, config)).rejects.toMatchObject({ name: 'OperationError', ...error }),
);
