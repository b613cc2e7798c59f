import type { Context } from '~/engine/context';
import { readAs, toValue } from '~/engine/values';
import { assemble } from './assemble/assemble';
import type { Source } from './assemble/part';
import type { Entry, FilePage, Output } from './board';
import { NO_LONGER_PROTECTED, type OpenFile, openFile } from './open-file';
import type { PageLayout } from './options';

export interface SaveRequest {
  outputs: Output[];
  layout: PageLayout;
  password: string;
}

/** The page saves in a worker of its own, which keeps its files open between calls. */
const openFiles = new Map<number, OpenFile>();

async function open({ key, file, password }: Entry): Promise<OpenFile> {
  const opened = openFiles.get(key) ?? (await openFile(await readAs('bytes', toValue(file)), password));
  openFiles.set(key, opened);
  return opened;
}

export async function countPages(entry: Entry): Promise<number> {
  return (await open(entry)).document({ pageSize: 'image', margin: 0 }).pages.length;
}

export async function save({ outputs, layout, password }: SaveRequest, context: Context): Promise<Blob[]> {
  const entries = new Set(outputs.flatMap(({ cards }) => cards.map(({ page }) => page.entry)));
  const keys = new Set(Array.from(entries, ({ key }) => key));
  for (const key of openFiles.keys()) if (!keys.has(key)) openFiles.delete(key);

  const sources = new Map<Entry, Source>();
  for (const entry of entries) {
    const { name } = entry.file;
    const { document, warnings } = await open(entry);
    const pdf = document(layout);
    for (const warning of warnings) context.warn(`${name}: ${warning}`);
    if (pdf.isEncrypted && password === '') context.warn(`${name}: ${NO_LONGER_PROTECTED}`);
    sources.set(entry, { name, pdf });
  }

  return outputs.map(({ cards }, index) => {
    const placements = cards.flatMap(({ page: { entry, number }, turn }) => {
      const source = sources.get(entry);
      return source ? [{ source, number, turn }] : [];
    });
    const progress = (fraction: number) => context.progress((index + fraction) / outputs.length);
    return assemble(
      placements,
      { password, isOneOfMany: outputs.length > 1, namesFiles: entries.size > 1 },
      { ...context, progress },
    );
  });
}

export async function draw(request: { page: FilePage; side: number }): Promise<Blob> {
  return (await import('./draw')).drawFilePage(request.page, request.side);
}
