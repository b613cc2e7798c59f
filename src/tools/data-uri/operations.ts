import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';

const HEART =
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="160" viewBox="0 0 8 8"><path fill="#e5487f" d="M4 7 1 4a2 2 0 0 1 3-2.5A2 2 0 0 1 7 4z"/></svg>';
const HEART_URI = `data:image/svg+xml;base64,${btoa(HEART)}`;

const options = {
  snippet: choice({
    label: 'As',
    choices: [
      ['uri', 'URI'],
      ['html', 'HTML'],
      ['css', 'CSS'],
      ['markdown', 'Markdown'],
    ],
  }),
  encoding: choice({
    label: 'Encoding',
    help: 'Percent-encoding keeps SVG and other text readable, and often shorter.',
    choices: [
      ['base64', 'Base64'],
      ['percent', 'Percent'],
    ],
  }),
  mediaType: text({
    label: 'Media type',
    help: 'Without one, it is sniffed from the bytes.',
    placeholder: 'Automatic',
    advanced: true,
  }),
};

export const dataUriEncode = defineOperation({
  id: 'data-uri-encode',
  title: 'File to data URI',
  summary: 'Write a file as a data URI, alone or in an HTML, CSS or Markdown snippet.',
  input: 'bytes',
  output: ({ snippet }) => (snippet === 'uri' ? 'text' : snippet),
  options,
  inverse: 'data-uri-decode',
  examples: [
    { input: HEART, output: HEART_URI },
    { input: 'a b', config: { encoding: 'percent' }, output: 'data:text/plain;charset=utf-8,a%20b' },
  ],
  run: async (bytes, values, context) => (await import('./encode')).encodeDataUri(bytes, values, context),
});

export const dataUriDecode = defineOperation({
  id: 'data-uri-decode',
  title: 'Data URI to file',
  summary: 'Get the bytes back from a data URI, or from a snippet that holds one.',
  input: 'text',
  output: 'bytes',
  inverse: 'data-uri-encode',
  examples: [
    { input: HEART_URI, output: HEART },
    { input: 'background: url("data:,a%20b");', output: 'a b' },
  ],
  isDecoder: true,
  detect: async (sample) => (sample.text?.includes(':') ? (await import('./detect')).detectDataUri(sample) : undefined),
  run: async (uri, _, context) => (await import('./decode')).decodeDataUri(uri, context),
});

export const operations = [dataUriEncode, dataUriDecode];
