import type { Translation } from './arguments';
import { FROM_LATIN1, TO_LATIN1 } from './bytes-as-text';
import { LINES, UTF8 } from './differences';
import { toField } from './escapes';
import { replacePattern } from './replacing';
import { readItems } from './text';

/** CyberChef's operations that tidy text. */
export const lines: Record<string, Translation> = {
  'Add line numbers'(args) {
    const start = 1 + args.integer('Offset', 0, -1);
    args.differs(LINES);
    if (start !== 1) args.differs('Numbers are aligned to the widest here. CyberChef goes by the count of lines.');
    return [{ id: 'number-lines', config: { start, separator: ' ', align: true } }];
  },
  'Pad lines'(args) {
    const id = args.choice('Position', { Start: 'add-prefix', End: 'add-suffix' });
    const padding = ''.padEnd(args.integer('Length', 5, 0, 10_000), args.escaped('Character', ' '));
    args.differs(LINES);
    return [{ id, config: { text: toField(padding), escapes: true } }];
  },
  Shuffle: (args) => [{ id: 'shuffle-lines', config: { items: readItems(args) } }],
  Wrap(args) {
    const pattern = `.{1,${args.integer('Line Width', 64, 1, 65_536)}}`;
    return [{ id: 'regex-extract', config: { pattern, output: 'lines' } }];
  },
  'Normalise Unicode'(args) {
    args.differs("CyberChef's tables are those of an old Unicode, and leave newer characters as they are.");
    const form = args.choice('Normal Form', { NFD: 'NFD', NFC: 'NFC', NFKD: 'NFKD', NFKC: 'NFKC' });
    return [{ id: 'unicode-normalize', config: { form } }];
  },
  // The block Combining Diacritical Marks.
  'Remove Diacritics': () => [
    { id: 'unicode-normalize', config: { form: 'NFD' } },
    replacePattern('[\\u0300-\\u036f]', ''),
  ],
  'Remove null bytes'(args) {
    args.differs(UTF8);
    return [FROM_LATIN1, replacePattern('\\0', ''), TO_LATIN1];
  },
  // The control sequences of ECMA-48, section 5.4.
  'Remove ANSI Escape Codes': () => [replacePattern('\\x1b\\[[\\x30-\\x3f]*[\\x20-\\x2f]*[\\x40-\\x7e]', '')],
  'Strip HTTP headers': () => [FROM_LATIN1, replacePattern('^(?:.*?\\r\\n\\r\\n|.*?\\n\\n)', '', 's'), TO_LATIN1],
};
