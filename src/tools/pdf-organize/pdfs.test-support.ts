import { run } from '~/cli/library';
import type { Bytes } from '~/engine/bytes';
import { isRecord } from '~/engine/steps';
import { withPdf } from '~/formats/pdf/open-pdf';
import { pdfStream } from '~/formats/pdf/write';

type Objects = Record<number, string>;

/** Entries to add to the catalog, to each page and to the page tree, and further objects. */
interface Additions {
  catalog?: string;
  pages?: string[];
  tree?: string;
  objects?: Objects;
}

export const bytesOf = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));
export const charsOf = (bytes: Bytes) => Buffer.from(bytes).toString('latin1');

/** A sound file from objects by number. The first is the catalog. */
function fileOf(objects: Objects) {
  let file = '%PDF-1.7\n';
  let table = 'xref\n0 1\n0000000000 65535 f \n';
  for (const [number, body] of Object.entries(objects)) {
    table += `${number} 1\n${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${number} 0 obj\n${body}\nendobj\n`;
  }
  return bytesOf(`${file}${table}trailer\n<</Size 99/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`);
}

export const HELVETICA = '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>';
export const words = (text: string) => `BT /F 12 Tf 20 20 Td (${text}) Tj ET`;

/** Pages 11, 12 and 13, which say `name` and their number, and inherit their size and font. */
export function threePages(name: string, { catalog = '', pages = [], tree = '', objects = {} }: Additions = {}) {
  const all: Objects = {
    1: `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    2: `<</Type/Pages/Kids[11 0 R 12 0 R 13 0 R]/Count 3/MediaBox[0 0 200 100]/Resources<</Font<</F ${HELVETICA}>>>>${tree}>>`,
  };
  for (const number of [1, 2, 3]) {
    all[10 + number] = `<</Type/Page/Parent 2 0 R/Contents ${20 + number} 0 R${pages[number - 1] ?? ''}>>`;
    all[20 + number] = pdfStream('', words(`${name}${number}`));
  }
  return fileOf({ ...all, ...objects });
}

export const step = (id: string, input: Bytes | File[], config = {}) => run([{ id, config }], input);
export const merge = (...files: Bytes[]) =>
  step(
    'pdf-merge',
    files.map((bytes, index) => new File([bytes], `${'abc'[index]}.pdf`)),
  );

const recordsIn = (list: unknown) => (Array.isArray(list) ? list.filter(isRecord) : []);

/** What pdf.js, which shares no code with the writer, finds in a file. */
export function inspect(bytes: Bytes, password = '') {
  return withPdf(bytes, password, async (pdf) => {
    const refs: string[] = [];
    for (let number = 1; number <= pdf.numPages; number++) refs.push(JSON.stringify((await pdf.getPage(number)).ref));
    async function pageAt(destination: unknown) {
      const explicit = typeof destination === 'string' ? await pdf.getDestination(destination) : destination;
      return Array.isArray(explicit) ? refs.indexOf(JSON.stringify(explicit[0])) + 1 : null;
    }
    const outline = (items: unknown): Promise<unknown[]> =>
      Promise.all(
        recordsIn(items).map(async (item) => [item.title, await pageAt(item.dest), ...(await outline(item.items))]),
      );

    const pages = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const annotations = recordsIn(await page.getAnnotations());
      const ofKind = (kind: string) => annotations.filter(({ subtype }) => subtype === kind);
      pages.push({
        text: (await page.getTextContent()).items.map((item) => ('str' in item ? item.str : '')).join(''),
        view: page.view,
        rotate: page.rotate,
        links: await Promise.all(ofKind('Link').map(async ({ url, dest }) => url ?? pageAt(dest))),
        fields: ofKind('Widget').map(({ fieldName, fieldValue }) => [fieldName, fieldValue]),
      });
    }
    const attachments = await pdf.getAttachments();
    return {
      pages,
      texts: pages.map(({ text }) => text),
      bookmarks: await outline(await pdf.getOutline()),
      labels: await pdf.getPageLabels(),
      layers: Array.from(await pdf.getOptionalContentConfig(), (entry: unknown) =>
        recordsIn(entry).flatMap(({ name, visible }) => [name, visible]),
      ),
      attachments: [...(attachments?.values() ?? [])].map(({ filename }) => filename),
    };
  });
}
