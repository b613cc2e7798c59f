import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { type Bytes, concatBytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { createReport } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { inputValue, readAs } from '~/engine/values';
import { encodeBase64 } from '~/formats/base64/base64';
import { decodeHex } from '~/formats/hex/hex';
import { detectProtobuf } from './detect';
import answers from './fixtures/protoc-35.json';
import { protobufDecode } from './operations';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}.proto`, import.meta.url), 'utf8');
const LEGACY = { schema: fixture('legacy'), message: 'Legacy' };
const MODERN = { schema: fixture('modern'), message: 'Modern' };

async function run(input: string | Bytes, config?: Config) {
  const [report, context] = createReport();
  const text = decodeUtf8(
    await readAs('bytes', await protobufDecode.configure(config).run(inputValue(input), context)),
  );
  return { ...report, text, compact: text.replace(/\s/g, '') };
}

const frame = (flags: number, content: Uint8Array) =>
  concatBytes([Uint8Array.of(flags, 0, 0, 0, content.length), content]);

test.each(answers)('prints what protoc does for $message $hex', async ({ hex, message, text }) => {
  const config = { Legacy: LEGACY, Modern: MODERN }[message];
  expect((await run(decodeHex(hex), { ...config, format: 'text' })).text).toBe(text);
});

describe('with a schema', () => {
  test.each([
    [
      '64 bits',
      '10ffffffffffffffffff01 20ffffffffffffffffff01 30ffffffffffffffffff01',
      '"i64":-1,"u64":18446744073709551615,"s64":-9223372036854775808',
    ],
    ['floats, packed or not', '5dcdcccc3d 5a080000c07f00000080', '"floats":[0.1,"NaN",-0]'],
    ['merged parts', '9201020802 9201021003', '"child":{"id":2,"i64":3}'],
    ['a group', '9b0108059c01', '"lineitem":[{"count":5}]'],
    ['a map with absent halves', 'a201020801 a20103120161', '"labels":{"-1":"","0":"a"}'],
    ['an extension', 'c00103', '"[shop.v1.deltas]":[-2]'],
    ['an alias, and bytes', '800101 7a02fffe', '"size":"SMALL","blob":"//4="'],
    ['an Any', 'ba010f 0a0978 2f612e496e6e6572 12020807', '"any":{"@type":"x/a.Inner","n":7}'],
  ])('reads %s', async (_, hex, expected) => {
    const schema = `${LEGACY.schema}\n==> a.proto <==\nsyntax = "proto3"; package a; message Inner { int32 n = 1; }`;
    expect(await run(`0801 ${hex}`, { ...LEGACY, schema })).toMatchObject({
      compact: `{"id":1,${expected}}`,
      warnings: [],
    });
  });

  test.each([
    ['0801 f80105', '{"id":1,"31":5}', /schema lacks.*Legacy\.31/],
    ['0801 7005', '{"id":1,"14":5}', /wire type.*Legacy\.text/],
    ['0801 8a01020109', '{"id":1,"sizes":["SMALL"],"17":9}', /closed enum.*sizes/],
    ['0801 aa010161 b201020802', '{"id":1,"other":{"id":2}}', /replaced.*word/],
    ['0801 0802', '{"id":2}', /replaced.*id/],
    ['0801 7201ff', '{"id":1,"text":{"hex":"ff"}}', /not UTF-8/],
    ['0801 a2010408021807', '{"id":1,"labels":[{"key":1,"3":7}]}', /schema lacks/],
    ['0801 ba01070a017812020807', '{"id":1,"any":{"type_url":"x","value":"CAc="}}', /An Any stays/],
    ['1001', '{"i64":1}', /Required.*Legacy\.id/],
  ])('warns of what does not fit in %s', async (hex, compact, warning) => {
    expect(await run(hex, LEGACY)).toMatchObject({ compact, warnings: [expect.stringMatching(warning)] });
  });

  test('resolves names from the innermost scope, and keeps odd ones', async () => {
    const schema =
      'syntax = "proto3"; message B { int32 outer = 1; } message A { message B { int32 constructor = 1; } B x = 1; .B y = 2; }';
    expect((await run('0a020801 12020802', { schema, message: 'A' })).compact).toBe(
      '{"x":{"constructor":1},"y":{"outer":2}}',
    );
  });

  test('reads on without an import, and names it', async () => {
    const schema = 'syntax = "proto3"; import "b.proto"; message A { B b = 1; }';
    expect(await run('0a020801', { schema })).toMatchObject({
      compact: '{"1":{"1":1}}',
      warnings: [expect.stringContaining('Add "b.proto"')],
    });
  });

  test('guesses the message, and offers one that fits as well', async () => {
    const schema =
      'syntax = "proto3"; message S { string a = 1; } message N { int32 a = 1; } message Z { sint32 a = 1; }';
    const { notes, fixes } = await run('0801', { schema });
    expect(notes['Message (guessed)']).toBe('N');
    expect(Object.values(fixes ?? {})).toEqual([[{ label: 'Read as Z', config: { message: 'Z' } }]]);
  });

  test('has the well-known types', async () => {
    expect((await run('0a030a0161', { message: 'FileDescriptorSet' })).compact).toBe('{"file":[{"name":"a"}]}');
  });

  test.each([
    ['message A {\n  int32 a = ;\n}', 3],
    ['message A {\n  // B b = 1;\n  B b = 1;\n}', 4],
    ['message A {\n  int32 a = 1;\n  int32 b = 1;\n}', 4],
    ['message A {}\n==> b.proto <==\nsyntax = "proto3";\nmessage B { int32 }', 5],
    ['message A {\n  int32 a = 1;\n', 3],
  ])('points at the faulty line of %j', async (body, line) => {
    await expect(run('0801', { schema: `syntax = "proto3";\n${body}` })).rejects.toMatchObject({
      option: 'schema',
      line,
    });
  });
});

describe('without a schema', () => {
  test('keeps the order of the wire, every digit, and both readings of a fixed number', async () => {
    expect((await run('1000 08a6e8dab1fbf3d7dd77 1001 1d0000803f 2202fffe')).compact).toBe(
      '{"2":[0,1],"1":8627594650719794214,"3":{"fixed32":1065353216,"float":1},"4":{"hex":"fffe"}}',
    );
  });

  test('shows text that is also a message as both', async () => {
    const input = encodeUtf8('\n\x05en-US');
    expect(await run(input)).toMatchObject({
      compact: expect.stringContaining('{"1":{"text":"en-US","12":{"fixed32":1398091118,'),
      warnings: [expect.stringContaining('"en-US"')],
    });
    expect((await run(input, { prefer: 'text' })).compact).toBe('{"1":"en-US"}');
  });

  test('gives every reading', async () => {
    expect((await run('0803 12020d06', { readings: true })).compact).toBe(
      '{"1":{"uint64":3,"sint64":-2},"2":{"packeduint64":[13,6],"packedsint64":[-7,3],"hex":"0d06"}}',
    );
  });

  test.each([
    ['0801 1205 61', /length of 5, with 1 left, at byte 2/],
    ['08 80808080', /varint is cut short/],
    ['0b 0801', /never ends/],
    ['089601 0a', /line break/],
    ['0b'.repeat(101) + '0c'.repeat(101), /nest more than 100/],
    ['0000000003 0801', /frame 1.*cut short/],
    ['08 9', /odd|half|pair/i],
  ])('refuses %s', async (hex, message) => {
    await expect(run(hex)).rejects.toThrow(message);
  });
});

describe('layers', () => {
  const one = decodeHex('089601');

  test.each(['08 96 01', '0x08, 0x96, 0x01', '\\x08\\x96\\x01', 'CJYB\n', '\ufeff089601\r\n'])(
    'reads %j',
    async (text) => {
      expect((await run(text)).compact).toBe('{"1":150}');
    },
  );

  test('reads frames, compressed frames, trailers, and gRPC-web text', async () => {
    const frames = [
      frame(0, one),
      frame(1, gzipSync(one)),
      frame(1, deflateSync(one)),
      frame(0x80, encodeUtf8('grpc-status: 5\r\n')),
    ];
    for (const input of [concatBytes(frames), frames.map((bytes) => encodeBase64(bytes)).join('')]) {
      expect(await run(input)).toMatchObject({
        compact: '[{"1":150},{"1":150},{"1":150}]',
        warnings: [expect.stringContaining('grpc-status: 5')],
      });
    }
  });

  test('reads a compressed file, and offers length-delimited messages', async () => {
    expect((await run(Uint8Array.from(gzipSync(one)))).compact).toBe('{"1":150}');
    await expect(run('03089601 020801')).rejects.toMatchObject({ fixes: [{ config: { framing: 'delimited' } }] });
    expect((await run('03089601 020801', { framing: 'delimited' })).compact).toBe('[{"1":150},{"1":1}]');
  });

  test('is recognised with confidence only by name', () => {
    const sample = { bytes: decodeHex('089601 12026869'), isWhole: true };
    expect(detectProtobuf(sample)?.confidence).toBeLessThan(0.5);
    expect(detectProtobuf({ ...sample, fileName: 'feed.pb' })?.confidence).toBeGreaterThan(0.5);
    expect(detectProtobuf({ bytes: encodeUtf8('hihihi'), text: 'hihihi', isWhole: true })).toBeUndefined();
  });
});

describe('damage gives a result or a clear error', () => {
  const joined = (message: string) =>
    decodeHex(answers.flatMap((answer) => (answer.message === message ? answer.hex : [])).join(''));
  const asJson = (config: Config) => async (bytes: Bytes) => JSON.parse((await run(bytes, config)).text);

  test.each([
    ['Legacy', LEGACY],
    ['Modern', MODERN],
    ['Legacy', { readings: true }],
  ])('in %s', async (message, config) => {
    await expectDamageHandled(joined(message), asJson(config), { runs: 100 });
    await expectDamageHandled(joined(message), (bytes) => run(bytes, { ...config, format: 'text' }), { runs: 100 });
  });

  test('in a compressed frame', async () => {
    await expectDamageHandled(frame(1, gzipSync(decodeHex('089601'))), asJson({}));
  });

  test('in a schema', async () => {
    await expectDamageHandled(encodeUtf8(LEGACY.schema), (bytes) => run('0801', { schema: decodeUtf8(bytes) }));
  });
});
