import { type Arguments, type Translation, unsupported } from './arguments';
import { STRICT, UTF8 } from './differences';
import { expandAlphabet, toField } from './escapes';
import { replacePattern } from './replacing';

const BASE64 = expandAlphabet('A-Za-z0-9+/=');
const BASE64_URL = expandAlphabet('A-Za-z0-9\\-_');

/** The first of each is CyberChef's default. */
const BASE32 = { 'A-Z2-7=': 'standard', '0-9A-V=': 'hex' };
const BASE58 = {
  '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz': 'bitcoin',
  rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz: 'ripple',
  '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ': 'flickr',
};
const BASE85 = {
  '!-u': 'ascii85',
  '0-9a-zA-Z.\\-:+=^!/*?&<>()[]{}@%$#': 'z85',
  '0-9A-Za-z!#$%&()*+\\-;<=>?@^_`{|}~': 'rfc1924',
};

const SEPARATORS = { Space: ' ', Comma: ',', 'Semi-colon': ';', Colon: ':', 'Line feed': '\n', CRLF: '\r\n', None: '' };
const HEX_PREFIXES = { Percent: '%', '0x': '0x', '0x with comma': '0x,', '\\x': '\\x' };

function namedAlphabet(args: Arguments, known: Record<string, string>): { alphabet: string } {
  const given = args.escaped('Alphabet', Object.keys(known)[0]);
  const found = Object.entries(known).find(([alphabet]) => expandAlphabet(alphabet) === expandAlphabet(given));
  if (!found) throw unsupported('Alphabet', given);
  return { alphabet: found[1] };
}

function base64Alphabet(args: Arguments): string {
  const given = args.escaped('Alphabet', BASE64);
  const alphabet = expandAlphabet(given);
  if (!/^[ -~]{64,65}$/.test(alphabet) || new Set(alphabet).size < alphabet.length)
    throw unsupported('Alphabet', given);
  return alphabet;
}

function readsStrictly(args: Arguments): void {
  args.boolean('Remove non-alphabet chars', true);
  args.differs(STRICT);
}

/** CyberChef's operations that write bytes as text, and read them back. */
export const encodings: Record<string, Translation> = {
  'To Base64'(args) {
    const alphabet = base64Alphabet(args);
    args.differs(UTF8);
    const config = alphabet === BASE64 ? {} : alphabet === BASE64_URL ? { urlSafe: true } : { alphabet };
    return [{ id: 'base64-encode', config }];
  },
  'From Base64'(args) {
    const alphabet = base64Alphabet(args);
    readsStrictly(args);
    if (args.boolean('Strict mode', false)) args.differs('"Strict mode" does not make missing padding an error here.');
    return [{ id: 'base64-decode', config: alphabet === BASE64 || alphabet === BASE64_URL ? {} : { alphabet } }];
  },
  'To Base32'(args) {
    args.differs(UTF8);
    return [{ id: 'base32-encode', config: namedAlphabet(args, BASE32) }];
  },
  'From Base32'(args) {
    const config = namedAlphabet(args, BASE32);
    readsStrictly(args);
    return [{ id: 'base32-decode', config }];
  },
  'To Base58'(args) {
    args.differs(UTF8);
    return [{ id: 'base58-encode', config: namedAlphabet(args, BASE58) }];
  },
  'From Base58'(args) {
    const config = namedAlphabet(args, BASE58);
    readsStrictly(args);
    return [{ id: 'base58-decode', config }];
  },
  'To Base85'(args) {
    const config = namedAlphabet(args, BASE85);
    const delimiters = args.boolean('Include delimiter', false);
    if (delimiters && config.alphabet !== 'ascii85') throw unsupported('Include delimiter', true);
    args.differs(UTF8);
    return [{ id: 'base85-encode', config: { ...config, delimiters } }];
  },
  'From Base85'(args) {
    const config = namedAlphabet(args, BASE85);
    readsStrictly(args);
    // The other alphabets have z as a digit, and no mark for a group of zeros.
    const zeros = args.escaped('All-zero group char', 'z');
    if (zeros !== 'z' && zeros !== '') throw unsupported('All-zero group char', zeros);
    return [{ id: 'base85-decode', config }];
  },
  'To Hex'(args) {
    const mark = args.choice('Delimiter', { ...SEPARATORS, ...HEX_PREFIXES }, 'Space');
    const bytesPerLine = args.integer('Bytes per line', 0, 0, 100_000);
    const [, prefix = 'none', separator = ''] = /^(%|0x|\\x)?(.*)$/s.exec(mark) ?? [];
    const config = { prefix, separator: toField(separator) };
    args.differs(UTF8);
    if (bytesPerLine === 0 || !/\s/.test(separator)) return [{ id: 'hex-encode', config: { ...config, bytesPerLine } }];
    // Toolroll's own wrapping leaves no space at the end of a line, and CyberChef's does.
    return [{ id: 'hex-encode', config }, replacePattern(`(?:..${config.separator}){${bytesPerLine}}`, '$&\n')];
  },
  'From Hex'(args) {
    args.choice('Delimiter', { Auto: '', ...SEPARATORS, ...HEX_PREFIXES }, 'Auto');
    args.differs(STRICT);
    return [{ id: 'hex-decode' }];
  },
  'To Binary'(args) {
    const separator = toField(args.choice('Delimiter', SEPARATORS));
    args.differs(UTF8);
    return [{ id: 'binary-encode', config: { separator, bits: args.integer('Byte Length', 8, 1, 256) } }];
  },
  'From Binary'(args) {
    args.choice('Delimiter', SEPARATORS);
    args.differs(STRICT);
    return [{ id: 'binary-decode', config: { bits: args.integer('Byte Length', 8, 1, 256) } }];
  },
  'URL Encode'(args) {
    const kept = args.boolean('Encode all special chars', false) ? {} : { keepReserved: true, alsoKeep: '%' };
    args.differs(UTF8);
    return [{ id: 'url-encode', config: { ...kept, alsoEncode: '-_.~' } }];
  },
  'URL Decode'(args) {
    args.differs('%E9 is one byte here and %u00E9 stays as it is, where CyberChef reads both as é.');
    return [{ id: 'url-decode', config: { plusAsSpace: args.boolean('Treat + as space', true), keepStray: true } }];
  },
  'To HTML Entity'(args) {
    const all = args.boolean('Convert all characters', false);
    const style = args.choice('Convert to', {
      'Named entities': 'named',
      'Numeric entities': 'decimal',
      'Hex entities': 'hex',
    });
    if (style === 'named') args.differs("Where HTML has several names for a rare symbol, CyberChef's may be another.");
    if (all)
      args.differs('NUL and the C1 controls stay as they are, since HTML reads their entities as other characters.');
    return [
      { id: 'html-encode', config: { style, all, nonAscii: true, punctuation: true, lowerCase: style === 'hex' } },
    ];
  },
  'From HTML Entity'(args) {
    args.differs('Entities are read as a browser reads them, so &amp needs no semicolon and &#128; is €.');
    return [{ id: 'html-decode' }];
  },
};
