// Documents that are a ZIP or a compound file, which only their directory tells apart.
import type { Bytes, Seekable } from '~/engine/bytes';
import { latin1, readNumber } from '~/formats/image/container';
import { type Kind, kind, matchSignature, type Signature } from './kind';

const OPEN_XML = 'application/vnd.openxmlformats-officedocument';
const ZIP_TAIL_BYTES = 1 << 20;
const ZIP_ENTRIES: Signature[] = [
  [/^word\/document\d?\.xml$/m, 'Word document', 'docx', `${OPEN_XML}.wordprocessingml.document`],
  [/^xl\/workbook\.xml$/m, 'Excel workbook', 'xlsx', `${OPEN_XML}.spreadsheetml.sheet`],
  [/^xl\/workbook\.bin$/m, 'Excel binary workbook', 'xlsb', 'application/vnd.ms-excel.sheet.binary.macroenabled.12'],
  [/^ppt\/presentation\.xml$/m, 'PowerPoint presentation', 'pptx', `${OPEN_XML}.presentationml.presentation`],
  [/^(classes\.dex|resources\.arsc)$/m, 'Android package', 'apk', 'application/vnd.android.package-archive'],
  [/^META-INF\/MANIFEST\.MF$/m, 'Java archive', 'jar', 'application/java-archive'],
];

/** By the names in the end of the central directory. */
export async function identifyZip(file: Seekable): Promise<Kind | undefined> {
  const tail = await file.read(Math.max(0, file.size - ZIP_TAIL_BYTES), file.size);
  const text = new TextDecoder('latin1').decode(tail);
  const nameAt = (at: number) => text.slice(at + 46, at + 46 + Math.min(64, readNumber(tail, at + 28, 2, 'little')));
  return matchSignature(ZIP_ENTRIES, Array.from(text.matchAll(/PK\x01\x02/g), ({ index }) => nameAt(index)).join('\n'));
}

const XLS: Signature = [/^(Workbook|Book)$/im, 'Excel 97–2003 workbook', 'xls', 'application/vnd.ms-excel'];
const STREAMS: Signature[] = [
  [/^__(substg1\.0_|properties_version)/m, 'Outlook message', 'msg', 'application/vnd.ms-outlook'],
  [/^WordDocument$/m, 'Word 97–2003 document', 'doc', 'application/msword'],
  [/^PowerPoint Document$/m, 'PowerPoint 97–2003 presentation', 'ppt', 'application/vnd.ms-powerpoint'],
  XLS,
  [/^EncryptedPackage$/m, 'Office document with a password', 'cfb', 'application/x-cfb'],
  [/^\u4840/m, 'Windows installer', 'msi', 'application/x-msi'],
];
const ENTRY_BYTES = 128;
const MOST_DIRECTORY_SECTORS = 256;
/** The header lists this many sectors of the allocation table. */
const LISTED_SECTORS = 109;

const little = (bytes: Bytes, at: number, length = 4) => readNumber(bytes, at, length, 'little');

/** MS-CFB, sections 2.2 to 2.6. */
async function readDirectory(file: Seekable, head: Bytes): Promise<Bytes[]> {
  const size = head[30] === 12 ? 4096 : 512;
  const read = (sector: number) =>
    file.read(Math.min(file.size, (sector + 1) * size), Math.min(file.size, (sector + 2) * size));
  const entries: Bytes[] = [];
  for (let sector = little(head, 48), count = 0; count < MOST_DIRECTORY_SECTORS; count++) {
    const bytes = await read(sector);
    for (let at = 0; at < bytes.length; at += ENTRY_BYTES) entries.push(bytes.subarray(at, at + ENTRY_BYTES));
    const table = Math.floor((sector * 4) / size);
    if (bytes.length === 0 || table >= LISTED_SECTORS) break;
    sector = little(await read(little(head, 76 + table * 4)), (sector * 4) % size);
  }
  return entries;
}

export async function identifyCompoundFile(file: Seekable, head: Bytes): Promise<Kind | undefined> {
  const entries = await readDirectory(file, head);
  // Only the root's own children count, since one document may be embedded in another.
  const children = new Set(entries[0] ? [little(entries[0], 76)] : []);
  const names: string[] = [];
  for (const index of children) {
    const entry = entries[index];
    if (!entry) continue;
    names.push(new TextDecoder('utf-16le').decode(entry.subarray(0, 64)).split('\0')[0] ?? '');
    children.add(little(entry, 68)).add(little(entry, 72));
  }
  // The directory may lie past the start that was given, where a workbook's first record still shows.
  const startsWorkbook = names.length === 0 && /\x09\x08\x10\0\0\x06\x05\0/.test(latin1(head, 512, 4096));
  return startsWorkbook ? kind(XLS[1], XLS[2], XLS[3]) : matchSignature(STREAMS, names.join('\n'));
}
