import { boolean, choice } from '~/engine/options';
import { flavor as anyFlavor } from '~/engine/patterns/flavor';

export const CITIES = 'Oslo\nLisbon\nKyoto\nZürich\nLisbon\nAccra\nKyoto\nLima';
export const THREE = 'Oslo\nLisbon\nKyoto';

const ESCAPES = { label: 'Read \\n and \\t', help: 'Read \\n, \\r, \\t and \\\\ as escapes.' };
export const escapes = boolean(ESCAPES);
export const separatorEscapes = boolean({ ...ESCAPES, default: true, advanced: true });
export const ignoreCase = boolean({ label: 'Ignore case' });
export const flavor = { ...anyFlavor, advanced: true, when: { regex: [true] } };
export const items = choice({
  label: 'Work on',
  help: 'Lines, or the items of a list such as a,b,c.',
  advanced: true,
  choices: [
    ['lines', 'Lines'],
    ['comma', 'Items between commas'],
    ['semicolon', 'Items between semicolons'],
    ['colon', 'Items between colons'],
    ['space', 'Items between spaces'],
    ['characters', 'Characters'],
  ],
});
