import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { TaskContext } from '~/engine/task';
import { readAs, toValue } from '~/engine/values';
import { drawSmallPage } from '~/formats/pdf/draw-page';
import { openPdf } from '~/formats/pdf/open-pdf';
import { type ImageOptions, type PageImage, renderPages } from './render';
import { readPageText } from './text';

export interface Source {
  /** Tells one file and password from the next, since a blob has no identity after a message. */
  key: number;
  file: Blob;
  password: string;
}

interface PageRequest {
  source: Source;
  number: number;
}

let current: { key: number; pdf: PDFDocumentProxy } | undefined;

/** The page browses one document in a worker of its own, which keeps it open between calls. */
async function documentOf({ key, file, password }: Source): Promise<PDFDocumentProxy> {
  if (current?.key === key) return current.pdf;
  const last = current;
  current = undefined;
  await last?.pdf.loadingTask.destroy();
  current = { key, pdf: await openPdf(await readAs('bytes', toValue(file)), password) };
  return current.pdf;
}

export async function countPages(source: Source): Promise<number> {
  return (await documentOf(source)).numPages;
}

export async function drawThumbnail({ source, number }: PageRequest): Promise<Blob> {
  return drawSmallPage(await documentOf(source), number);
}

export async function pageText({ source, number }: PageRequest): Promise<string> {
  return readPageText(await documentOf(source), number);
}

export async function exportPages(
  { file, options }: { file: Blob; options: ImageOptions },
  context: TaskContext<PageImage>,
): Promise<void> {
  await renderPages(await readAs('bytes', toValue(file)), options, context, context.emit);
}
