import './shims';
// Loaded here, pdf.js parses on this thread, which is a worker already and which Cancel can end.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { host } from '#host';
import { getDocument, type PDFDocumentProxy, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Bytes } from '~/engine/bytes';
import { messageOf, OperationError } from '~/engine/errors';
import { sniff } from '~/engine/sniff';
import { latin1 } from '~/formats/image/container';
import { pdfFile } from './pdf-files';
import { CanvasFactory, FilterFactory } from './factories';

const FOLDERS = { cMapUrl: 'cmaps/', standardFontDataUrl: 'standard_fonts/', wasmUrl: 'wasm/', iccUrl: 'iccs/' };

/** How pdf.js reads its files on Node, where there is no site to fetch them from. */
class BinaryDataFactory {
  fetch({ kind, filename }: { kind: keyof typeof FOLDERS; filename: string }): Promise<Bytes> {
    if (/[\\/]/.test(filename)) return Promise.reject(new Error(`${filename} is not one of pdf.js's files.`));
    return host.readAsset(pdfFile(FOLDERS[kind] + filename));
  }
}

const detailOf = (error: unknown) => messageOf(error).replace(/\.$/, '');

/** Says which page pdf.js gave up on. */
export async function onPage<T>(number: number, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof OperationError) throw error;
    throw new OperationError(`Page ${number} is damaged (${detailOf(error)}). Leave it out of the page range.`);
  }
}

/** pdf.js takes the bytes over: they are empty afterwards. */
export async function openPdf(data: Bytes, password: string): Promise<PDFDocumentProxy> {
  if (!latin1(data, 0, 1024).includes('%PDF-')) {
    const type = sniff(data);
    throw new OperationError(`This is not a PDF file${type ? ` (${type.label})` : ': it does not start with %PDF-'}.`);
  }

  const urls = Object.entries(FOLDERS).map(([name, folder]): [string, string] => [name, pdfFile(folder).url]);
  const loading = getDocument({
    ...Object.fromEntries(urls),
    data,
    password,
    // Colour profiles only work when pdf.js does its own fetching.
    useWorkerFetch: pdfFile('').url.startsWith('http'),
    // A worker has no document to add fonts to, so glyphs are drawn as paths.
    disableFontFace: true,
    BinaryDataFactory,
    CanvasFactory,
    FilterFactory,
    verbosity: VerbosityLevel.ERRORS,
  });

  try {
    const pdf = await loading.promise;
    if (pdf.numPages < 1) throw new Error('it has no pages');
    return pdf;
  } catch (error) {
    await loading.destroy();
    if (!(error instanceof Error && error.name === 'PasswordException')) {
      throw new OperationError(`This PDF is damaged and cannot be opened (${detailOf(error)}).`);
    }
    const message = password ? 'The password is wrong.' : 'This PDF is protected. Give its password.';
    throw new OperationError(message, { option: 'password' });
  }
}

export async function withPdf<T>(
  bytes: Bytes,
  password: string,
  use: (pdf: PDFDocumentProxy) => Promise<T>,
): Promise<T> {
  const pdf = await openPdf(new Uint8Array(bytes), password);
  try {
    return await use(pdf);
  } finally {
    await pdf.loadingTask.destroy();
  }
}
