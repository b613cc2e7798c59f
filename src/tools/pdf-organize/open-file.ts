import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { sniff } from '~/engine/sniff';
import { sniffSvgText } from '~/formats/image/image-file';
import { findHeader, type PdfDocument, readDocument } from '~/formats/pdf/structure/read-document';
import type { PageLayout } from './options';
import { embedPicture, pictureDocument } from './pictures/picture-page';

export interface OpenFile {
  /** What was lost in reading a picture. */
  warnings: string[];
  document: (layout: PageLayout) => PdfDocument;
}

export const NO_LONGER_PROTECTED = 'The result has no password and none of the restrictions that the original has.';

export const isPicture = (bytes: Bytes) => (sniff(bytes) ?? sniffSvgText(bytes))?.mediaType.startsWith('image/');

/** A PDF or a picture, by its content. */
export async function openFile(bytes: Bytes, password: string): Promise<OpenFile> {
  const type = sniff(bytes);
  const warnings: string[] = [];
  if (isPicture(bytes)) {
    const picture = await embedPicture(bytes, (warning) => warnings.push(warning));
    return { warnings, document: (layout) => pictureDocument(picture, layout) };
  }
  if (findHeader(bytes) < 0 || (type && type.extension !== 'pdf' && !type.mediaType.startsWith('text/'))) {
    const what =
      bytes.length === 0 ? 'The file is empty' : `This is not a PDF or a picture${type ? ` (${type.label})` : ''}`;
    throw new OperationError(`${what}.`);
  }
  const pdf = readDocument(bytes, password);
  return { warnings, document: () => pdf };
}
