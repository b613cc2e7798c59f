import type { Step } from '~/engine/steps';
import { type Arguments, type Translation, unsupported } from './arguments';
import { jq } from './queries';
import { replacePattern } from './replacing';

const DELIMITERS = { 'Line feed': '\\n', Space: ' ', Comma: ',', 'Semi-colon': ';', Colon: ':', CRLF: '\\n' };
const NUMBER = '[+-]?(?:0x[\\da-f]+|0b[01]+|0o[0-7]+|(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)';

const EACH_NUMBER =
  'Each line is a number here, without an exponent, and a fraction is rounded once, to 20 places. CyberChef reads one number, and From Base takes -1.5 for -0.5.';
const ROUNDING = 'A result that never ends is rounded once, to 20 significant digits, not to 20 decimal places.';

/** Lists the items that are numbers, since CyberChef passes over the others. */
function listNumbers(args: Arguments): Step {
  const delimiter = args.choice('Delimiter', DELIMITERS);
  const pattern = `(?:^|${delimiter})\\s*(${NUMBER})(?=\\s*(?:${delimiter}|$))`;
  return { id: 'regex-extract', config: { pattern, flags: 'gi', output: 'groups' } };
}

function arithmetic(operator: string): Translation {
  return (args) => {
    if (operator === '/') args.differs(ROUNDING);
    return [listNumbers(args), { id: 'join-lines', config: { separator: ` ${operator} ` } }, { id: 'evaluate' }];
  };
}

function statistic(field: string): Translation {
  return (args) => {
    if (field !== 'median') args.differs(ROUNDING);
    return [
      listNumbers(args),
      // Statistics reads only decimals.
      { id: 'evaluate', eachLine: true },
      { id: 'statistics', config: { notation: 'point', lastRow: 'count' } },
      jq(`.${field}`),
    ];
  };
}

/** "Kibibytes (KiB)" is known here by its first word. */
function readDataUnit(args: Arguments, label: string): string {
  const given = args.text(label, 'Bits (b)');
  const unit = given === 'Octets' ? 'bytes' : /^(\w*(?:bits|bytes)) \(\w+\)$/i.exec(given)?.[1]?.toLowerCase();
  if (!unit) throw unsupported(label, given);
  return unit;
}

/** CyberChef's operations on numbers. */
export const numbers: Record<string, Translation> = {
  'From Base'(args) {
    args.differs(EACH_NUMBER);
    return [{ id: 'base-convert', config: { from: args.integer('Radix', 36, 2, 36), to: 10, places: 20 } }];
  },
  'To Base'(args) {
    args.differs(EACH_NUMBER);
    return [{ id: 'base-convert', config: { from: 10, to: args.integer('Radix', 36, 2, 36), places: 20 } }];
  },
  'Convert data units'(args) {
    const [from, to] = [readDataUnit(args, 'Input units'), readDataUnit(args, 'Output units')];
    args.differs('Each line is converted here, and no digit is lost. CyberChef rounds to 20 places.');
    return [{ id: 'unit-convert', config: { from, to, notation: 'si' } }, replacePattern(' [a-z]+$', '', 'gim')];
  },
  Sum: arithmetic('+'),
  Subtract: arithmetic('-'),
  Multiply: arithmetic('*'),
  Divide: arithmetic('/'),
  Mean: statistic('mean'),
  Median: statistic('median'),
  'Standard Deviation': statistic('stddev'),
};
