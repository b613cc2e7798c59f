// pdf.js reads a damaged stream as far as it can, and says nothing, so half a page would pass for the whole.
import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatPageRange } from './page-range';
import { isSound } from './structure/filters';
import { at, type Dict, dictOf, listOf, resolve, Stream } from './structure/objects';
import { readDocument } from './structure/read-document';

/** The streams that draw a page: its contents, and the forms that they may call. */
function drawingStreams(page: Dict): Stream[] {
  const contents = [page.get('Contents'), ...listOf(page.get('Contents'))].map(resolve);
  const streams = new Set(contents.filter((content) => content instanceof Stream));
  const lists = new Set([dictOf(at(page, 'Resources', 'XObject'))]);
  for (const list of lists) {
    for (const object of list?.values() ?? []) {
      const form = resolve(object);
      if (!(form instanceof Stream) || at(form, 'Subtype') !== 'Form') continue;
      streams.add(form);
      lists.add(dictOf(at(form, 'Resources', 'XObject')));
    }
  }
  return [...streams];
}

/** For a file that pdf.js has opened. `numbers` are the pages that were asked for, from 1. */
export function warnOfDamage(bytes: Bytes, password: string, numbers: readonly number[], { warn }: Context): void {
  try {
    const { pages } = readDocument(bytes, password);
    const damaged = new Set(
      numbers.filter((number) => {
        const page = pages[number - 1];
        return page && !drawingStreams(page.dict).every(isSound);
      }),
    );
    if (damaged.size === 0) return;
    const where = `${damaged.size === 1 ? 'page' : 'pages'} ${formatPageRange(damaged)}`;
    warn(`The compressed content of ${where} is damaged, so some of it may be missing or wrong.`);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    warn(error.message);
  }
}
