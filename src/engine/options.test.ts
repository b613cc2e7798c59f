import { expect, test } from 'vitest';
import { boolean, choice, integer, number, resolveOptions, text } from './options';

const options = {
  on: boolean({ label: 'On' }),
  count: integer({ label: 'Count', default: 1, min: 1, max: 10 }),
  ratio: number({ label: 'Ratio' }),
  size: choice({ label: 'Size', choices: ['2', ['tab', 'Tab']] }),
  name: text({ label: 'Name', default: 'x', required: true }),
};

test('fills in defaults, and leaves a number without one unset', () => {
  expect(resolveOptions(options, { ratio: '' })).toEqual({
    on: false,
    count: 1,
    ratio: undefined,
    size: '2',
    name: 'x',
  });
});

test('takes values as a URL or a command line spells them', () => {
  expect(resolveOptions(options, { on: 'true', count: '10', ratio: '-.5e1', size: 2, name: 7 })).toEqual({
    on: true,
    count: 10,
    ratio: -5,
    size: '2',
    name: '7',
  });
});

test.each([
  ['on', 'yes', /true or false/],
  ['count', 0, /from 1 to 10/],
  ['count', 11, /from 1 to 10/],
  ['count', 1.5, /whole number/],
  ['count', '', /whole number/],
  ['count', '0x2', /whole number/],
  ['ratio', '1e999', /a number/],
  ['size', '3', /one of 2, tab/],
  ['name', '', /is empty/],
  ['name', true, /text/],
  ['constructor', 1, /no option "constructor".* on, count/],
])('refuses %s = %j by name', (option, value, message) => {
  expect(() => resolveOptions(options, { [option]: value })).toThrow(
    expect.objectContaining({ option, message: expect.stringMatching(message) }),
  );
});
