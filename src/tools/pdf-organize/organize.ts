import type { Bytes } from '~/engine/bytes';
import { type Context, silentContext } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { readAs, type Value } from '~/engine/values';
import type { ZipEntry } from '~/formats/archive/zip';
import { parsePageRange } from '~/formats/pdf/page-range';
import { readDocument } from '~/formats/pdf/structure/read-document';
import { assemble } from './assemble/assemble';
import { aboutFile, type Placement, type Source } from './assemble/part';
import { NO_LONGER_PROTECTED, openFile } from './open-file';
import type { PageLayout } from './options';
import { pieceName } from './piece-name';

const allPages = (source: Source): Placement[] =>
  source.pdf.pages.map((_, index) => ({ source, number: index + 1, turn: 0 }));

const openAlone = (bytes: Bytes, password: string): Source => ({
  name: 'the file',
  pdf: readDocument(bytes, password),
});

function save(placements: Placement[], password: string, context: Context): Blob {
  context.note('Pages', formatCount(placements.length));
  return assemble(placements, { password }, context);
}

export async function merge(
  files: readonly Value[],
  options: PageLayout & { password: string },
  context: Context,
): Promise<Blob> {
  const sources: Source[] = [];
  for (const [index, file] of files.entries()) {
    const name = file.fileName ?? `File ${index + 1}`;
    const bytes = await readAs('bytes', file, silentContext);
    const opened = await openFile(bytes, options.password).catch((error: unknown) => {
      throw files.length > 1 ? aboutFile(name, error) : error;
    });
    const pdf = opened.document(options);
    for (const warning of [...opened.warnings, ...(pdf.isEncrypted ? [NO_LONGER_PROTECTED] : [])]) {
      context.warn(files.length > 1 ? `${name}: ${warning}` : warning);
    }
    sources.push({ name, pdf });
    context.progress(sources.length / files.length / 2);
  }
  return save(sources.flatMap(allPages), '', {
    ...context,
    progress: (fraction) => context.progress((1 + fraction) / 2),
  });
}

export function selectPages(
  bytes: Bytes,
  options: { pages: string; rotate: string; password: string },
  context: Context,
): Blob {
  const source = openAlone(bytes, options.password);
  const numbers = parsePageRange(options.pages, source.pdf.pages.length, { arranging: true });
  if (source.pdf.isEncrypted) context.warn(NO_LONGER_PROTECTED);
  return save(
    numbers.map((number) => ({ source, number, turn: Number(options.rotate) })),
    '',
    context,
  );
}

export async function split(
  bytes: Bytes,
  options: { every: number; password: string },
  context: Context,
): Promise<Blob> {
  const source = openAlone(bytes, options.password);
  if (source.pdf.isEncrypted) context.warn(NO_LONGER_PROTECTED);
  const pages = allPages(source);
  const stem = context.fileName?.replace(/^.*[\\/]|\.pdf$/gi, '') || 'pages';
  const files: ZipEntry[] = [];
  for (let start = 0; start < pages.length; start += options.every) {
    const piece = pages.slice(start, start + options.every);
    const progress = (fraction: number) => context.progress((start + fraction * piece.length) / pages.length);
    files.push({
      name: pieceName(stem, start, start + piece.length, pages.length),
      content: assemble(piece, { password: '', isOneOfMany: piece.length < pages.length }, { ...context, progress }),
    });
  }
  context.note('Files', formatCount(files.length));
  return (await import('~/formats/archive/zip')).zip(files);
}

export function unlock(bytes: Bytes, password: string, context: Context): Blob | Bytes {
  const source = openAlone(bytes, password);
  if (source.pdf.isEncrypted) return save(allPages(source), '', context);
  context.warn('This PDF is not protected, so it is unchanged.');
  return bytes;
}

function openToProtect(bytes: Bytes, password: string): Source {
  try {
    return openAlone(bytes, password);
  } catch (error) {
    if (!(error instanceof OperationError && error.option === 'password')) throw error;
    throw new OperationError('This PDF has another password already. Unlock it first.');
  }
}

export function protect(bytes: Bytes, password: string, context: Context): Blob {
  const source = openToProtect(bytes, password);
  if (source.pdf.isEncrypted) context.warn('The file’s earlier protection and its restrictions were replaced.');
  return save(allPages(source), password, context);
}
