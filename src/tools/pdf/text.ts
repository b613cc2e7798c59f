import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { placeItems, readEntries, weave } from './filled-in';
import { onPage, withPdf } from '~/formats/pdf/open-pdf';
import { formatPageRange, parsePageRange } from '~/formats/pdf/page-range';
import { warnOfDamage } from '~/formats/pdf/warn-of-damage';

export interface TextOptions {
  pages: string;
  pageBreak: 'blank' | 'heading' | 'formfeed';
  password: string;
}

export function readPageText(pdf: PDFDocumentProxy, number: number): Promise<string> {
  return onPage(number, async () => {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const entries = await readEntries(page);
    const written = items.filter((item) => 'str' in item);
    const runs = placeItems(page, written);
    page.cleanup();
    return weave(runs, entries).trim();
  });
}

export function pdfToText(
  bytes: Bytes,
  { pages, pageBreak, password }: TextOptions,
  context: Context,
): Promise<string> {
  return withPdf(bytes, password, async (pdf) => {
    const numbers = parsePageRange(pages, pdf.numPages);
    warnOfDamage(bytes, password, numbers, context);
    const texts: string[] = [];
    const empty = new Set<number>();
    for (const number of numbers) {
      const text = await readPageText(pdf, number);
      if (text === '') empty.add(number);
      texts.push(pageBreak === 'heading' ? `--- Page ${number} ---\n${text}` : text);
      context.progress(texts.length / numbers.length);
    }

    if (empty.size > 0) {
      const where = `${empty.size === 1 ? 'page' : 'pages'} ${formatPageRange(empty)}`;
      context.warn(`There is no text on ${where}. A scan holds only a picture, and is not read by OCR.`);
    }
    return texts.join(pageBreak === 'formfeed' ? '\n\f' : '\n\n');
  });
}
