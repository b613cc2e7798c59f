import { defineOperation } from '~/engine/operation';
import { integer, text } from '~/engine/options';
import { pictureFormat, pictureOutput } from '~/formats/image/picture-format';

const options = {
  width: integer({ label: 'Width', default: 600, min: 1, max: 8192, unit: 'px' }),
  height: integer({ label: 'Height', default: 400, min: 1, max: 8192, unit: 'px' }),
  text: text({ label: 'Text', help: 'Without one it shows the dimensions. A space gives none, and \\n a new line.' }),
  format: pictureFormat,
  background: text({ label: 'Background', help: 'Any CSS colour, or transparent.', default: '#d4d7e0' }),
  foreground: text({ label: 'Text colour', help: 'Without one, it is dark or light to suit the background.' }),
  fontSize: integer({ label: 'Font size', help: 'Without one, the text is fitted.', min: 1, max: 4096, unit: 'px' }),
};

export const placeholderImage = defineOperation({
  id: 'placeholder-image',
  title: 'Placeholder image',
  summary: 'Draw a plain picture with its dimensions, or any text, in the middle.',
  input: 'none',
  output: pictureOutput,
  options,
  examples: [{ config: { width: 1200, height: 630 }, output: /^<svg [^>]*width="1200" height="630".*>1200 × 630</ }],
  run: async (_, values, { warn }) => (await import('./draw')).drawPlaceholder(values, warn),
});

export const operations = [placeholderImage];
