import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { readCodes } from '../../../e2e/support/read-code';

const encode = (input, config) => run([{ id: 'barcode-encode', config: { format: 'png', ...config } }], input);

test.each([
  [{ type: 'code128' }, 'a^FNC1 ^065~', 'Code128', 'a^FNC1 ^065~'],
  [{ type: 'code128', showText: false, scale: 1, height: 10 }, 'A\t0123456789\n', 'Code128', 'A\t0123456789'],
  [{ type: 'code39', foreground: 'navy', background: 'ivory' }, 'BIN A-17', 'Code39', 'BIN A-17'],
  // A is 10, B is 11 and C is 12, and X is 33.
  [{ type: 'code39', checkCharacter: true }, 'ABC', 'Code39', 'ABCX'],
  [{ type: 'ean13' }, '978-0-306-40615\n', 'EAN13', '9780306406157'],
  [{ type: 'ean13', showText: false }, '4006381333931', 'EAN13', '4006381333931'],
  [{ type: 'ean8' }, '9638507', 'EAN8', '96385074'],
  // A UPC-A is the EAN-13 that starts with a zero.
  [{ type: 'upca' }, '03600029145', 'EAN13', '0036000291452'],
  [{ type: 'datamatrix' }, 'x^2\nline', 'DataMatrix', 'x^2\nline'],
  [{ type: 'datamatrix' }, 'señal ^ 🦊', 'DataMatrix', 'señal ^ 🦊'],
  [{ type: 'pdf417' }, 'señal ^ 🦊', 'PDF417', 'señal ^ 🦊'],
])('%j scans', async (config, input, format, text) => {
  expect(await readCodes((await encode(input, config)).value)).toMatchObject([{ format, text }]);
});

test.each([
  ['ean13', '4006381333932', /check digit should be 1, not 2/, 13],
  ['ean8', '12a4567', /only digits/, 3],
  ['upca', '123', /11 digits, or 12/, undefined],
  ['code39', 'BIN a', /capitals/, 5],
  ['code128', 'caña', /ASCII/, 3],
  ['code128', '', /nothing/, undefined],
  ['datamatrix', 'é'.repeat(2000), /too long/, undefined],
  ['pdf417', 'a1'.repeat(1500), /too long/, undefined],
])('%s refusal %#', async (type, input, message, column) => {
  const error = await encode(input, { type }).catch((thrown) => thrown);
  expect([error.name, error.message, error.column]).toEqual(['OperationError', expect.stringMatching(message), column]);
});
