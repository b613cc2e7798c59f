import { choice } from '~/engine/options';
import { defineDataFormat, MOST_SETTINGS_BYTES, SETTINGS_SAMPLE } from '../data/data-format';
import { inferTypesOption } from '../data/options';

const QUERY = /^(\S*\?)?[^\s=&,;]+=\S*$/;

export const query = defineDataFormat({
  id: 'query',
  label: 'Query string',
  syntax: 'text',
  extensions: [],
  sample: 'q=caf%C3%A9+grinder&tag=new&tag=sale&price[max]=49.90',
  noun: 'query string',
  mostBytes: MOST_SETTINGS_BYTES,
  reading: { inferTypes: inferTypesOption },
  writing: {
    listStyle: choice({
      label: 'Lists',
      choices: [
        ['repeat', 'a=1&a=2'],
        ['brackets', 'a[]=1'],
        ['indexes', 'a[0]=1'],
      ],
    }),
  },
  toJson: {
    summary: 'Read a query string or form body, with repeated names as arrays and a[b] as nesting.',
    keywords: ['url parameters', 'form', 'urlencoded'],
    example: { output: /"q": "café grinder",\n +"tag": \[.*"price": \{\n +"max": "49\.90"/s },
  },
  fromJson: {
    summary: 'Write a query string, with nested keys as a[b].',
    keywords: ['url parameters', 'form', 'urlencoded'],
    example: { input: SETTINGS_SAMPLE, output: 'name=Corner%20shop&server[port]=8080&server[timeout]=1.50' },
  },
  claim({ first, lines, head }) {
    if (lines.length > 1 || !QUERY.test(first) || !/^[^=]*[?#]|^[^?]*&/.test(first)) return undefined;
    return { strength: 0.75, confidence: /^\s*\w+:\/\//.test(head) ? 0 : 0.7 };
  },
  read: async (text, _, { losses, refine }) => refine((await import('./read')).readQuery(text, losses)),
  write: async (_, { listStyle }, { plain, out, losses }) =>
    (await import('./write')).writeQuery(plain(), out, losses, listStyle),
});
