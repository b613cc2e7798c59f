import { type Bytes, type ByteStream, collectBytes, concatBytes, toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { readAs, type Value } from '~/engine/values';
import { plural } from '~/engine/wording';
import { decodeHex, encodeHex } from '~/formats/hex/hex';

interface Words {
  data: 'hex' | 'bytes';
  wordBytes: number;
  shortWord: 'refuse' | 'pad' | 'turn';
}

function turn(words: Bytes, wordBytes: number): Bytes {
  const turned = new Uint8Array(words.length);
  for (let start = 0; start < words.length; start += wordBytes) {
    for (let from = start, to = start + wordBytes - 1; to >= start;) turned[to--] = words[from++] ?? 0;
  }
  return turned;
}

async function* swapWords(stream: ByteStream, { wordBytes, shortWord }: Words): ByteStream {
  let rest: Bytes = new Uint8Array();
  for await (const chunk of stream) {
    const bytes = rest.length > 0 ? concatBytes([rest, chunk]) : chunk;
    const end = bytes.length - (bytes.length % wordBytes);
    rest = bytes.subarray(end);
    yield turn(bytes.subarray(0, end), wordBytes);
  }
  if (rest.length === 0) return;
  if (shortWord === 'refuse') {
    throw new OperationError(`The last word has ${plural(rest.length, 'byte')}, and each takes ${wordBytes}.`, {
      fixes: [
        { label: 'Pad it with zeros', config: { shortWord: 'pad' } },
        { label: 'Turn it as it is', config: { shortWord: 'turn' } },
      ],
    });
  }
  const padding = new Uint8Array(shortWord === 'pad' ? wordBytes - rest.length : 0);
  yield concatBytes([rest, padding]).reverse();
}

function readHex(text: string): Bytes {
  try {
    return decodeHex(text);
  } catch (error) {
    if (error instanceof OperationError)
      error.fixes = [{ label: 'Swap the bytes as they are', config: { data: 'bytes' } }];
    throw error;
  }
}

export async function swapEndianness(input: Value, words: Words, context: Context): Promise<string | ByteStream> {
  if (words.data === 'bytes') return swapWords(await readAs('stream', input, context), words);
  const swapped = await collectBytes(swapWords(toSource(readHex(await readAs('text', input, context))), words));
  return encodeHex(swapped).replace(new RegExp(`.{${2 * words.wordBytes}}(?!$)`, 'g'), '$& ');
}
