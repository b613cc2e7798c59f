import { createHash } from 'node:crypto';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { chunkSizes, inChunks, runInChunks } from '~/engine/chunked.test-support';
import { silentContext } from '~/engine/context';
import { toValue } from '~/engine/values';
import { decompress } from './inflating';
import { base64Decode, base64Encode, deflate, gunzip, gzip, inflate, operations } from './operations';

const contents = fc.uint8Array({ maxLength: 2500, size: 'max' });
const settings = { seed: 1, numRuns: 80 };
const text = (bytes: Uint8Array) => Buffer.from(bytes).toString();
const wrapped = (digits: string, width: number, ending: string) =>
  width === 0 ? digits : (digits.match(new RegExp(`.{1,${width}}`, 'g')) ?? []).join(ending);

describe('Base64, cut anywhere', () => {
  test('agrees with Buffer', async () => {
    await fc.assert(
      fc.asyncProperty(contents, chunkSizes, fc.boolean(), fc.nat(80), async (bytes, sizes, urlSafe, wrap) => {
        const digits = Buffer.from(bytes).toString(urlSafe ? 'base64url' : 'base64');
        const encoded = await runInChunks(base64Encode, bytes, sizes, { urlSafe, wrap });
        expect(text(encoded.bytes)).toBe(wrapped(digits, wrap, '\n'));
        const atOnce = await base64Encode.configure({ urlSafe }).run(toValue(new Uint8Array(bytes)), silentContext);
        expect(atOnce.data).toBe(digits);

        const pasted = Buffer.from(`data:a/b;base64,${wrapped(digits, wrap, '\u00a0\r\n')}\n`);
        expect(await runInChunks(base64Decode, pasted, sizes)).toEqual({ bytes, warnings: [] });
      }),
      settings,
    );
  });

  test('gives a stray character its position', async () => {
    const endings = fc.constantFrom('\n', '\r\n', '\r');
    await fc.assert(
      fc.asyncProperty(chunkSizes, fc.nat(60), fc.nat(60), endings, async (sizes, lines, columns, ending) => {
        const input = Buffer.from(`${('A'.repeat(63) + ending).repeat(lines)}${'B'.repeat(columns)}😀AAAA`);
        await expect(runInChunks(base64Decode, input, sizes)).rejects.toMatchObject({
          message: expect.stringContaining('"😀"'),
          line: lines + 1,
          column: columns + 1,
        });
      }),
      settings,
    );
  });

  test('joins padded values, with a warning', async () => {
    const { bytes, warnings } = await runInChunks(base64Decode, Buffer.from('Zg=='.repeat(400)), [1]);
    expect(text(bytes)).toBe('f'.repeat(400));
    expect(warnings).toEqual([expect.stringMatching(/several/)]);
  });

  test('compresses and decompresses on request', async () => {
    const packed = await runInChunks(base64Encode, Buffer.from('hello'), [2], { gzip: true });
    expect(text(zlib.gunzipSync(Buffer.from(text(packed.bytes), 'base64')))).toBe('hello');
    await expect(runInChunks(base64Decode, Buffer.from('aGVsbG8='), [2], { gunzip: true })).rejects.toMatchObject({
      fixes: [{ config: { gunzip: false } }],
    });
  });
});

describe('compression, cut anywhere', () => {
  test.each([
    ['gzip', gzip, gunzip, {}, zlib.gzipSync, zlib.gunzipSync],
    ['zlib', deflate, inflate, {}, zlib.deflateSync, zlib.inflateSync],
    ['raw', deflate, inflate, { format: 'raw' }, zlib.deflateRawSync, zlib.inflateRawSync],
  ])('%s agrees with node:zlib, and is refused when cut short', async (_, packer, unpacker, config, pack, unpack) => {
    await fc.assert(
      fc.asyncProperty(contents, chunkSizes, fc.nat(), async (bytes, sizes, cut) => {
        expect(new Uint8Array(unpack((await runInChunks(packer, bytes, [700], config)).bytes))).toEqual(bytes);
        const packed = pack(bytes);
        expect(await runInChunks(unpacker, packed, sizes, config)).toEqual({ bytes, warnings: [] });
        await expect(runInChunks(unpacker, packed.subarray(0, cut % packed.length), sizes, config)).rejects.toThrow(
          /cut short|empty|not \w+ data/,
        );
      }),
      { ...settings, numRuns: 40 },
    );
  });

  test('reads every member, and reports what follows them', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.string(), { minLength: 1 }), fc.nat(3), chunkSizes, async (parts, extra, sizes) => {
        const input = Buffer.concat([...parts.map((part) => zlib.gzipSync(part)), Buffer.alloc(extra)]);
        const { bytes, warnings } = await runInChunks(gunzip, input, sizes);
        expect(text(bytes)).toBe(parts.join(''));
        expect(warnings).toEqual(extra === 0 ? [] : [expect.stringContaining(`Ignored ${extra} byte`)]);
      }),
      settings,
    );
  });

  test('checks the CRC, and names the right container', async () => {
    const packed = zlib.gzipSync('hello');
    await expect(runInChunks(inflate, packed, [9])).rejects.toThrow(/use gunzip/);
    packed[packed.length - 5] ^= 1;
    await expect(runInChunks(gunzip, packed, [9])).rejects.toThrow(/checksum/);
  });

  test('expands in small chunks, up to the limit', async () => {
    const original = Buffer.alloc(1 << 23, 'a repeated line\n');
    const read = async (limit?: { bytes: number; ratio: number }) => {
      const chunks: Uint8Array[] = [];
      const source = inChunks(zlib.gzipSync(original), [1 << 20]);
      for await (const chunk of decompress(source, 'gzip', { warn: expect.unreachable, limit })) chunks.push(chunk);
      return chunks;
    };
    const chunks = await read();
    expect(Buffer.concat(chunks).equals(original)).toBe(true);
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThanOrEqual(1 << 20);
    await expect(read({ bytes: 1e6, ratio: 100 })).rejects.toThrow(/expansion limit/);
    await expect(read({ bytes: 1e6, ratio: 2000 })).resolves.toBeDefined();
  });
});

describe('detection', () => {
  async function detected(value: string | Buffer, isWhole = true) {
    const sample = {
      bytes: new Uint8Array(Buffer.from(value)),
      text: typeof value === 'string' ? value : undefined,
      isWhole,
    };
    const found = await Promise.all(operations.map(async ({ id, detect }) => ((await detect?.(sample)) ? [id] : [])));
    return found.flat();
  }
  const digest = createHash('sha512').update('a').digest();

  test.each([
    btoa('hello world'),
    btoa('admin:secret'),
    zlib.gzipSync('hello').toString('base64url'),
    wrapped(digest.toString('base64'), 64, '\r\n'),
    digest.toString('base64url'),
    'data:image/gif;base64,R0lG',
  ])('%j is Base64', async (value) => expect(await detected(value)).toEqual(['base64-decode']));

  test.each([
    'password',
    'internationalization',
    'getElementsByTagName',
    'AbstractSingletonProxyFactoryBean2Impl',
    'MAX_RETRY_COUNT_PER_HOST',
    'some-long-kebab-case-name-here-1',
    'src/components/Button/index',
    'this is just some plain text',
    'alpha\nbravo\ndelta\nhotel',
    '1234567890123456',
    digest.toString('hex'),
    '123e4567-e89b-12d3-a456-426614174000',
  ])('%j is not Base64', async (value) => expect(await detected(value)).toEqual([]));

  test('compressed data must inflate, and may be cut only if it is a sample', async () => {
    const packed = zlib.gzipSync(digest);
    expect(await detected(packed)).toEqual(['gunzip']);
    expect(await detected(zlib.deflateSync(digest))).toEqual(['inflate']);
    expect(await detected(packed.subarray(0, 40))).toEqual([]);
    expect(await detected(packed.subarray(0, 40), false)).toEqual(['gunzip']);
    expect(await detected(btoa('a longer line of plain text').slice(0, 25), false)).toEqual(['base64-decode']);
  });
});

describe('words around Base64 are never decoded as data', () => {
  // RFC 7617, section 2.
  test.each(['Basic ', 'Authorization: Basic ', 'Bearer '])('%j is left out', async (prefix) => {
    const { value, warnings } = await run([{ id: 'base64-decode' }], `${prefix}QWxhZGRpbjpvcGVuIHNlc2FtZQ==`);
    expect(Buffer.from(value).toString()).toBe('Aladdin:open sesame');
    expect(warnings).toEqual([expect.stringContaining('HTTP login')]);
  });

  test('PEM is refused by name', () =>
    expect(run([{ id: 'base64-decode' }], '\n-----BEGIN X-----\ndTpw\n-----END X-----')).rejects.toMatchObject({
      message: expect.stringContaining('This is PEM'),
      line: 2,
    }));
});
