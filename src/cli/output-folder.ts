import { mkdir, stat } from 'node:fs/promises';
import { basename, join, parse } from 'node:path';
import { type ByteStream, peek } from '~/engine/bytes';
import { type Format, formats } from '~/engine/formats';
import { sniff, SNIFF_BYTES } from '~/engine/sniff';
import { looksLikeText } from '~/engine/utf8';
import { explainFileError, UsageError } from './diagnostics';
import { writeToFile } from './output-file';

function extensionOf(format: Format, head: Uint8Array): string {
  if (format !== 'bytes') return formats[format].extension;
  const plain = looksLikeText(head, head.length < SNIFF_BYTES) ? formats.text : formats.bytes;
  return (sniff(head) ?? plain).extension;
}

async function identityOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats && `${stats.dev}:${stats.ino}`;
}

/**
 * Makes a folder for the results of many files, and gives the function that writes one.
 * A result takes its input's name and its own extension. Inputs that would then collide keep theirs as well.
 */
export async function openFolder(folder: string, inputs: readonly string[]) {
  const stems = new Map<string, Set<string>>();
  for (const { name, base } of inputs.map((input) => parse(input))) {
    const bases = stems.get(name) ?? new Set();
    if (bases.has(base)) throw new UsageError(`Two inputs are named ${base}, so their results would collide.`);
    stems.set(name, bases.add(base));
  }
  const taken = new Set(await Promise.all(inputs.map(identityOf)));
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw explainFileError(error, `make the folder ${folder}`);
  });

  return async (input: string, result: ByteStream, format: Format): Promise<void> => {
    const [head, stream] = await peek(result, SNIFF_BYTES);
    const ending = `.${extensionOf(format, head)}`;
    const stem = stems.get(parse(input).name)?.size === 1 ? parse(input).name : basename(input);
    const path = join(folder, stem.endsWith(ending) ? stem : stem + ending);

    const identity = await identityOf(path);
    if (identity !== undefined && taken.has(identity)) {
      throw new Error(`The result would overwrite ${path}, an input or result of this run. Choose another folder.`);
    }
    await writeToFile(path, stream);
    taken.add(await identityOf(path));
  };
}
