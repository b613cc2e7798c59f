import type { Translation } from './arguments';
import { FROM_HEX } from './cryptography';
import { REPORT } from './differences';

/** The arguments of these only choose what CyberChef's report holds. */
function report(id: string, argumentCount = 0, ...differences: string[]): Translation {
  return (args) => {
    args.pass(argumentCount);
    args.differs(REPORT, ...differences);
    return [{ id }];
  };
}

/** CyberChef's operations that describe a value or a file, make an id, or work on a picture. */
export const inspections: Record<string, Translation> = {
  'Parse URI': report('url-parse'),
  'Parse IPv6 address': report('subnet', 0, 'An address inside it, as in Teredo or 6to4, is not taken apart.'),
  'Parse IP range'(args) {
    // Whether to show the network and its addresses, and how many.
    args.pass(3);
    args.differs(
      REPORT,
      'Addresses are not listed here. A range or a list gives the fewest CIDR blocks that hold exactly it.',
    );
    const isSeveral = { pattern: '-|\\S\\s*\\n\\s*\\S' };
    return [
      { id: 'subnet', when: { ...isSeveral, invert: true } },
      { id: 'range-to-cidr', when: { pattern: '^\\{', invert: true } },
    ];
  },
  'Parse UNIX file permissions': report('chmod'),
  'Parse User Agent': report('user-agent-parse'),
  'Analyse UUID': report('uuid-inspect', 1),
  'Detect File Type': report('file-type', 7),
  'Extract EXIF': report('exif-read'),
  'Remove EXIF'(args) {
    args.differs('XMP, IPTC and comments go too, and the orientation stays.');
    return [{ id: 'metadata-remove' }];
  },
  'Render Image'(args) {
    args.differs("The result is the picture's bytes, which the page shows.");
    return args.choice('Input format', { Raw: [], Base64: [{ id: 'base64-decode' }], Hex: [FROM_HEX] });
  },
  'Parse QR Code'(args) {
    args.boolean('Normalise image', false);
    args.differs('Every QR code and barcode in the picture is read here, one to a line.');
    return [{ id: 'qr-decode' }];
  },
  'Generate QR Code'(args) {
    const format = args.choice('Image Format', { PNG: 'png', SVG: 'svg' });
    args.integer('Module size (px)', 5);
    const margin = args.integer('Margin (num modules)', 4, 0, 16);
    const level = args.choice('Error correction', { Low: 'L', Medium: 'M', Quartile: 'Q', High: 'H' }, 'Medium');
    args.differs('The picture holds the same text, but is drawn otherwise, and "Module size" does not set its size.');
    return [{ id: 'qr-encode', config: { format, margin, level } }];
  },
  'Generate UUID'(args) {
    const version = args.choice('Version', { v4: '4', v1: '1', v5: '5', v7: '7' });
    const namespace = args.text('Namespace', '1b671a64-40d5-491e-99b0-da01ff1f3341');
    return [{ id: 'uuid', config: version === '5' ? { version, namespace } : { version } }];
  },
  'Pseudo-Random Number Generator'(args) {
    const count = args.integer('Number of bytes', 32, 1, 4096);
    const toInteger = { id: 'base-convert', config: { from: 16, to: 10 } };
    const after = args.choice('Output as', { Hex: [], Integer: [toInteger], Raw: [FROM_HEX] });
    return [{ id: 'random-bytes', config: { count } }, ...after];
  },
};
