export interface PdfPage {
  /** A content stream. Each character stands for one byte. */
  content: string;
  /** Entries of the page's resource dictionary. */
  resources?: string;
  /** In points. */
  size?: [width: number, height: number];
}

export const pdfStream = (entries: string, data: string) =>
  `<<${entries}/Length ${data.length}>>\nstream\n${data}\nendstream`;

/** Enough of a PDF writer for the sample and the tests. The `shared` objects are numbered from 1. */
export function writePdf(pages: PdfPage[], shared: string[] = []): Uint8Array<ArrayBuffer> {
  const objects = [...shared];
  const add = (body: string) => `${objects.push(body)} 0 R`;
  const tree = `${shared.length + pages.length * 2 + 1} 0 R`;

  const kids = pages.map(({ content, resources = '', size = [595, 842] }) => {
    const contents = add(pdfStream('', content));
    return add(
      `<</Type/Page/Parent ${tree}/MediaBox[0 0 ${size.join(' ')}]/Resources<<${resources}>>/Contents ${contents}>>`,
    );
  });
  add(`<</Type/Pages/Kids[${kids.join(' ')}]/Count ${kids.length}>>`);
  const root = add(`<</Type/Catalog/Pages ${tree}>>`);

  let file = '%PDF-1.7\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, body] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${body}\nendobj\n`;
  }
  file += `${table}trailer\n<</Size ${objects.length + 1}/Root ${root}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Uint8Array.from(file, (character) => character.charCodeAt(0));
}
