import { boolean, choice, integer, text, type Values } from '~/engine/options';
import { pictureFormat } from '~/formats/image/picture-format';

const LINEAR = { type: ['code128', 'code39', 'ean13', 'ean8', 'upca'] };

export const options = {
  type: choice({
    label: 'Type',
    choices: [
      ['code128', 'Code 128'],
      ['code39', 'Code 39'],
      ['ean13', 'EAN-13'],
      ['ean8', 'EAN-8'],
      ['upca', 'UPC-A'],
      ['datamatrix', 'Data Matrix'],
      ['pdf417', 'PDF417'],
    ],
  }),
  format: pictureFormat,
  foreground: text({ label: 'Colour', default: '#000000' }),
  background: text({ label: 'Background', help: 'Any CSS colour, or transparent.', default: '#ffffff' }),
  scale: integer({ label: 'Module width', help: 'The narrowest bar.', default: 4, min: 1, max: 20, unit: 'px' }),
  height: integer({ label: 'Bar height', help: 'In modules.', default: 60, min: 10, max: 300, when: LINEAR }),
  showText: boolean({ label: 'Print the value', default: true, when: LINEAR }),
  checkCharacter: boolean({ label: 'Add a check character', help: 'Modulo 43.', when: { type: ['code39'] } }),
};

export type BarcodeOptions = Values<typeof options>;
