import { defineOperation } from '~/engine/operation';
import { pictureOutput } from '~/formats/image/picture-format';
import { options } from './options';

export const barcodeEncode = defineOperation({
  id: 'barcode-encode',
  title: 'Make barcode',
  summary: 'Draw a barcode, adding or verifying its check digit.',
  input: 'text',
  output: pictureOutput,
  options,
  examples: [
    { input: 'PALLET-1042', output: /^<svg / },
    { input: '400638133393', config: { type: 'ean13', format: 'png' }, output: /^\x89PNG/ },
  ],
  run: async (value, values, context) => (await import('./encode')).encodeBarcode(value, values, context),
});

export const operations = [barcodeEncode];
