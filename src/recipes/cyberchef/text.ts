import { OperationError } from '~/engine/errors';
import { compilePattern } from '~/engine/pattern';
import type { Config, Step } from '~/engine/steps';
import { quote } from '~/engine/wording';
import type { Arguments, Translation } from './arguments';
import { LINES, UTF8 } from './differences';
import { expandArgument, toField } from './escapes';
import { literally, replacePattern, replaceText } from './replacing';

const ITEMS = {
  'Line feed': 'lines',
  CRLF: 'lines',
  Space: 'space',
  Comma: 'comma',
  'Semi-colon': 'semicolon',
  Colon: 'colon',
  'Nothing (separate chars)': 'characters',
};

const ORDERS: Record<string, Config> = {
  'Alphabetical (case sensitive)': { order: 'codepoint' },
  'Alphabetical (case insensitive)': { order: 'locale', ignoreCase: true },
  'IP address': { order: 'ip' },
  Numeric: { order: 'natural' },
  'Numeric (hexadecimal)': { order: 'hex' },
  Length: { order: 'length' },
};

const WHOLE_CHARACTERS = 'An emoji, or a letter with its accent, is one character here. CyberChef takes them apart.';

export function readItems(args: Arguments): string {
  const items = args.choice('Delimiter', ITEMS);
  if (items === 'lines') args.differs(LINES);
  if (items === 'characters') args.differs(WHOLE_CHARACTERS);
  return items;
}

/** CyberChef's patterns are XRegExp's. JavaScript would read some of its additions as something else, without a word. */
export function checkPattern(pattern: string, flags: string): void {
  const parts = pattern.match(/\\u\{|\\.|\(\?[a-z#]/gis) ?? [];
  const addition = parts.find((part) => part.startsWith('(') || (!flags.includes('u') && /^\\([pP]|u\{)/.test(part)));
  if (addition)
    throw new OperationError(`${quote(addition)} in the pattern is XRegExp syntax, which is not supported.`);
  compilePattern(pattern, flags);
}

function identifierCase(id: string): Translation {
  return (args) => {
    args.only('Attempt to be context aware', false);
    args.differs('A plural such as IDs is one word here, and symbols such as → are dropped.');
    return [{ id, config: { joinLines: true, splitNumbers: true, dropAccents: true } }];
  };
}

function slice(id: string): Translation {
  return (args) => [{ id, config: { items: readItems(args), count: args.integer('Number', 10) } }];
}

function findReplace(args: Arguments): Step[] {
  const [kind, given] = args.tagged('Find', {
    Regex: 'regex',
    'Extended (\\n, \\t, \\x...)': 'escaped',
    'Simple string': 'plain',
  });
  const replacement = args.escaped('Replace');
  const flags = [
    args.boolean('Global match', true) ? 'g' : '',
    args.boolean('Case insensitive', false) ? 'i' : '',
    args.boolean('Multiline matching', true) ? 'm' : '',
    args.boolean('Dot matches all', false) ? 's' : '',
  ].join('');

  args.differs(UTF8);

  const find = kind === 'escaped' ? expandArgument(given) : given;
  if (find === '') return [replacePattern('(?:)', replacement, flags)];
  if (kind === 'regex') {
    const allFlags = /\\[pP]\{/.test(find) ? `${flags}u` : flags;
    checkPattern(find, allFlags);
    return [replacePattern(find, replacement, allFlags)];
  }
  // CyberChef reads $& and $$ in the replacement even when it looks for plain text.
  if (!replacement.includes('$')) return [replaceText(find, replacement, flags)];
  return [replacePattern(toField(find).replace(/[$()*+.?[\]^{|}]/g, '\\$&'), replacement, flags)];
}

/** CyberChef's operations on text and lines. */
export const text: Record<string, Translation> = {
  'To Upper case'(args) {
    const scope = args.choice('Scope', { All: 'all', Word: 'word', Sentence: 'sentence', Paragraph: 'line' });
    if (scope !== 'all')
      args.differs(
        'A word may hold any letter or an apostrophe here, but no _. A line break, ! and ? end a sentence too.',
      );
    return [{ id: 'upper-case', config: { scope } }];
  },
  'To Lower case': () => [{ id: 'lower-case' }],
  'To Snake case': identifierCase('snake-case'),
  'To Camel case': identifierCase('camel-case'),
  'To Kebab case': identifierCase('kebab-case'),
  Sort(args) {
    const items = readItems(args);
    const isReversed = args.boolean('Reverse', false);
    const order = args.choice('Order', ORDERS);
    if (order.order === 'length') args.differs(WHOLE_CHARACTERS);
    if (order.order === 'natural') args.differs('The text between numbers sorts by code point here, so Z precedes a.');
    if (order.order === 'ip' || order.order === 'hex') {
      args.differs('Only the address or number that starts an item counts here, and items without one go last.');
    }
    const sort: Step = { id: 'sort-lines', config: { items, ...order } };
    // A descending sort would leave equal items in their first order, and CyberChef reverses them too.
    return isReversed ? [sort, { id: 'reverse-lines', config: { items } }] : [sort];
  },
  Unique(args) {
    const config = { items: readItems(args), count: args.boolean('Display count', false) };
    if (config.count) args.differs('Items stay in their order here. CyberChef moves whole numbers to the front.');
    return [{ id: 'unique-lines', config }];
  },
  Reverse(args) {
    const [id, difference] = args.choice('By', {
      Character: ['reverse-string', WHOLE_CHARACTERS],
      Byte: ['reverse-bytes', UTF8],
      Line: ['reverse-lines', LINES],
    });
    args.differs(difference);
    return [{ id }];
  },
  'Find / Replace': findReplace,
  Split(args) {
    const separator = args.escaped('Split delimiter', ',');
    const joint = args.escaped('Join delimiter', '\n');
    return [separator === '' ? replacePattern('(?<=.)(?=.)', literally(joint), 'gsu') : replaceText(separator, joint)];
  },
  Head: slice('head'),
  Tail: slice('tail'),
  Filter(args) {
    const items = readItems(args);
    const pattern = args.text('Regex');
    checkPattern(pattern, '');
    return [{ id: 'filter-lines', config: { items, pattern, invert: args.boolean('Invert condition', false) } }];
  },
  'Remove whitespace'(args) {
    const config = {
      spaces: args.boolean('Spaces', true),
      carriageReturns: args.boolean('Carriage returns', true),
      lineFeeds: args.boolean('Line feeds', true),
      tabs: args.boolean('Tabs', true),
      formFeeds: args.boolean('Form feeds', true),
      fullStops: args.boolean('Full stops', false),
    };
    if (config.spaces) args.differs('Every Unicode space is removed here, such as the no-break space.');
    return [{ id: 'remove-whitespace', config }];
  },
  ROT13(args) {
    const config = {
      lowerCase: args.boolean('Rotate lower case chars', true),
      upperCase: args.boolean('Rotate upper case chars', true),
      // Older recipes have no "Rotate numbers", and the amount comes third.
      digits: !args.nextIsNumber() && args.boolean('Rotate numbers', false),
      amount: args.integer('Amount', 13),
    };
    args.differs(UTF8);
    return [{ id: 'rot13', config }];
  },
  ROT47(args) {
    args.differs(UTF8);
    return [{ id: 'rot47', config: { amount: args.integer('Amount', 47) } }];
  },
};
