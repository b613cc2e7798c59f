import { type ByteStream, encodeUtf8 } from '~/engine/bytes';

const LINE_WIDTH = 80;

/** Joins the lines of each array of plain values that fits in one. In indented JSON, every line break is layout. */
class Joiner {
  /** The lines since the last `[`, while they may still become one. */
  #held: string[] = [];
  #joined = '';

  #release(): string {
    return this.#held.splice(0).join('\n') + '\n';
  }

  /** The text that this line completes. */
  take(line: string): string {
    if (this.#held.length === 0) {
      if (!line.endsWith('[')) return `${line}\n`;
      this.#held = [(this.#joined = line)];
      return '';
    }
    const item = line.trimStart();
    const joined = this.#joined + (this.#joined.endsWith(',') ? ' ' : '') + item;
    if (joined.length > LINE_WIDTH || /[[{]$/.test(item)) return this.#release() + this.take(line);
    if (item.startsWith(']')) {
      this.#held = [];
      return `${joined}\n`;
    }
    this.#held.push(line);
    this.#joined = joined;
    return '';
  }
}

export async function* joinShortArrays(indented: ByteStream): ByteStream {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const joiner = new Joiner();
  let unfinished = '';
  for await (const chunk of indented) {
    const [first = '', ...others] = decoder.decode(chunk, { stream: true }).split('\n');
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() ?? '';
    yield encodeUtf8(lines.map((line) => joiner.take(line)).join(''));
  }
  yield encodeUtf8(joiner.take(unfinished).slice(0, -1));
}
