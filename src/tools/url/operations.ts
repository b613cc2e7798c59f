import { defineOperation } from '~/engine/operation';
import { boolean, text } from '~/engine/options';

const PLAIN = 'café & crème = 100% délicieux?';
const ENCODED = 'caf%C3%A9%20%26%20cr%C3%A8me%20%3D%20100%25%20d%C3%A9licieux%3F';

export const urlParse = defineOperation({
  id: 'url-parse',
  title: 'Parse URL',
  summary: 'Take a URL of any scheme apart, with its query parameters decoded and in order.',
  keywords: ['query string', 'parameters', 'uri', 'deep link'],
  input: 'text',
  output: 'json',
  examples: [
    {
      input:
        'https://shop.example.com:8443/search/keyboards?q=caf%C3%A9+cr%C3%A8me&tag=wireless&tag=75%25&return=%2Fcart%3Fstep%3D2#reviews',
      output: /"host": "shop.example.com",\s+"port": 8443,.*"café crème".*"fragment": "reviews"/s,
    },
  ],
  detect: async (sample) => (await import('./detect')).detectUrl(sample),
  run: async (text, _options, { warn }) => (await import('./url-parts')).describeUrl(text, warn),
});

const urlEncode = defineOperation({
  id: 'url-encode',
  title: 'URL encode',
  summary: 'Percent-encode every byte but letters, digits and - _ . ~',
  keywords: ['percent', 'escape', 'encodeURIComponent'],
  input: 'stream',
  inverse: 'url-decode',
  options: {
    keepReserved: boolean({
      label: 'Keep reserved characters',
      help: 'Leave : / ? # & = and the like, for a whole URL.',
    }),
    spaceAsPlus: boolean({ label: 'Space as +', help: 'As in an HTML form.' }),
    all: boolean({ label: 'Encode every byte', advanced: true }),
    alsoEncode: text({ label: 'Also encode', help: 'ASCII characters to encode too, such as ~.', advanced: true }),
    alsoKeep: text({ label: 'Also keep', help: 'ASCII characters to leave as they are, such as %.', advanced: true }),
  },
  examples: [
    { input: PLAIN, output: ENCODED },
    {
      input: 'https://example.com/a b?q=é',
      config: { keepReserved: true },
      output: 'https://example.com/a%20b?q=%C3%A9',
    },
  ],
  run: async (source, options) => (await import('./percent')).encodePercent(source, options),
});

const urlDecode = defineOperation({
  id: 'url-decode',
  title: 'URL decode',
  summary: 'Read percent-encoding back into text or bytes.',
  keywords: ['percent', 'unescape', 'decodeURIComponent'],
  input: 'utf8',
  output: 'bytes',
  inverse: 'url-encode',
  options: {
    plusAsSpace: boolean({ label: '+ as space', help: 'As in an HTML form.' }),
    keepStray: boolean({ label: 'Keep stray %', help: 'Leave a % that two hex digits do not follow.', advanced: true }),
  },
  examples: [{ input: ENCODED, output: PLAIN }],
  isDecoder: true,
  detect: async (sample) => (await import('./detect')).detectPercent(sample),
  async run(bytes, options, { warn }) {
    const { decodePercent, looksFormEncoded } = await import('./percent');
    if (!options.plusAsSpace && looksFormEncoded(bytes)) {
      warn('Each + was kept, but in a form or a query it stands for a space.', [
        { label: 'Read + as a space', config: { plusAsSpace: true } },
      ]);
    }
    return decodePercent(bytes, options);
  },
});

export const operations = [urlParse, urlEncode, urlDecode];
