import { describe, expect, it } from 'vitest';
import { silentContext } from '~/engine/context';
import { readJson } from '~/formats/json/read';
import { readCapture } from './capture';
import { detailsOf } from './details';
import { detectHar } from './detect';
import { type Filter, rowsOf, select } from './requests';
import { SAMPLE } from './sample';
import { toCurl } from './to-curl';

const dataOf = (value: unknown) => readJson(JSON.stringify(value));
const { entries } = readCapture(SAMPLE, silentContext);

describe('the waterfall', () => {
  it('counts TLS once, whether or not the exporter has it inside the connection', () => {
    const timings = { dns: -1, connect: 50, ssl: 30, wait: 10 };
    const [inside, apart] = rowsOf([dataOf({ time: 60, timings }), dataOf({ time: 90, timings })]);
    expect(inside?.phases.join(' ')).toBe('connect,20 ssl,30 wait,10');
    expect(apart?.phases.join(' ')).toBe('connect,50 ssl,30 wait,10');
  });

  it('has a row for an entry that lacks everything', () => {
    expect(rowsOf([null])).toMatchObject([{ status: 0, start: 0, time: 0, type: 'Other' }]);
  });

  it.each<[Partial<Filter>, number[]]>([
    [{ text: 'API -token' }, [5, 6]],
    [{ text: 'later' }, []],
    [{ text: 'later', isDeep: true }, [6]],
    [{ type: 'Style' }, [2]],
    [{ status: '3xx', method: 'POST' }, [0]],
    [{ type: 'Fetch', order: 'time' }, [5, 6, 4]],
  ])('filters by %o', (change, expected) => {
    const filter: Filter = { text: '', isDeep: false, type: '', status: '', method: '', order: 'start', ...change };
    expect(select(rowsOf(entries), entries, filter).map(({ entry }) => entry)).toEqual(expected);
  });
});

it('shows cookies from the headers, and a Base64 body decoded with its numbers as they were', async () => {
  const content = { mimeType: 'application/json', encoding: 'base64', text: btoa('{"a":1.10}') };
  const request = { url: '/?q=a+b%26#c', headers: [{ name: 'cookie', value: 'a=b=c' }] };
  expect(await detailsOf(dataOf({ request, response: { content } }))).toMatchObject({
    query: [['Query', [['q', 'a b&']]]],
    cookies: [['Sent', [['a', 'b=c']]]],
    received: { content: '{\n  "a": 1.10\n}' },
  });
});

describe('cURL', () => {
  const url = 'https://a.example/';
  const command = (request: object) => toCurl(dataOf({ url, ...request })).command.replaceAll(' \\\n ', '');

  it('quotes what a shell or curl would act on', () => {
    const headers = [':path', 'Content-Length', '@file', 'X-Empty'].map((name) => ({ name, value: '' }));
    expect(
      command({ url: `${url}[1]`, method: 'PUT', headers, postData: { mimeType: 'a/b', text: "@it's $(x)" } }),
    ).toBe(`curl --globoff '${url}[1]' -X PUT -H 'X-Empty;' -H 'Content-Type: a/b' --data-raw '@it'\\''s $(x)'`);
  });

  it('pipes a body that an argument cannot hold', () => {
    expect(command({ method: 'POST', postData: { mimeType: 'a/b', text: '\0' } })).toBe(
      `printf %s 'AA==' | base64 -d | curl '${url}' -H 'Content-Type: a/b' --data-binary @-`,
    );
  });

  it('says when the body was not recorded', () => {
    expect(toCurl(dataOf({ url, method: 'POST', bodySize: 9 })).warning).toContain('does not hold the body');
  });
});

it('recognises a capture by its start, and no other JSON', () => {
  const detect = (text: string) => detectHar({ text, bytes: new Uint8Array(), isWhole: false });
  expect(detect(SAMPLE.slice(0, 300))?.label).toBe('HAR network capture');
  expect(detect('{"log":{"entries":["started"]}}')).toBeUndefined();
});
