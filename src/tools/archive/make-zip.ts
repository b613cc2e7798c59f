import { type ByteStream, toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { encodeText } from '~/engine/text-source';
import type { Value } from '~/engine/values';
import { quote } from '~/engine/wording';
import { distinctNames } from '~/formats/archive/zip';
import { NO_TIME, writeZip, type ZipSource } from '~/formats/archive/zip-writer';

const MOST_TOLD = 3;

export function makeZip(files: readonly Value[], nameless: string, { warn, progress }: Context): ByteStream {
  const given = files.map(({ fileName }) => fileName ?? nameless);
  const names = distinctNames(given);
  const renamed = given.flatMap((name, index) =>
    names[index] === name.replace(/^\.\//, '') ? [] : `${quote(name)} is stored as ${quote(names[index] ?? '')}`,
  );
  if (renamed.length > 0) {
    const more = renamed.length > MOST_TOLD ? `, and ${renamed.length - MOST_TOLD} more` : '';
    warn(`Names must differ and stay inside the archive, so ${renamed.slice(0, MOST_TOLD).join(', ')}${more}.`);
  }

  function* sources(): Generator<ZipSource> {
    for (const [index, { data, onDisk }] of files.entries()) {
      const onProgress = (fraction: number) => progress((index + fraction) / files.length);
      const content = toSource(typeof data === 'string' ? encodeText(data, warn) : data, onProgress);
      const modified = data instanceof File ? new Date(data.lastModified) : NO_TIME;
      yield { name: names[index] ?? nameless, content, size: content.size, modified, ...onDisk };
    }
  }
  return writeZip(sources());
}
