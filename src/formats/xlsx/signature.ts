/** The container of Office's formats before 2007, which later ones use when they are encrypted. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
const FIRST_PART = /^PK\x03\x04.{26}\/?(?:\[Content_Types\]\.xml|(?:_rels|docProps|customXml|xl)[\\/])/s;
/** The first entry that lies in the folder of one of Office's programs. */
const PROGRAM_FOLDER = /PK\x03\x04.{26}\/?(xl|word|ppt|visio)[\\/]/s;
/** Some report servers write the parts without folders. */
const BARE_SHEET = /^PK\x03\x04.{26}sheet1\.xml/s;

function asLatin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

export function isCompoundFile(head: Uint8Array): boolean {
  return asLatin1(head.subarray(0, COMPOUND_FILE.length)) === COMPOUND_FILE;
}

/** A compound file names its streams in UTF-16. */
export function namesStream(bytes: Uint8Array, name: string): boolean {
  return asLatin1(bytes).includes(`${[...name].join('\0')}\0\0\0`);
}

/** It also holds for the workbooks that cannot be read, so that they are refused by name. */
export function isWorkbook(head: Uint8Array, isNamed: boolean): boolean {
  if (isCompoundFile(head)) return isNamed || namesStream(head, 'Workbook') || namesStream(head, 'EncryptedPackage');
  if (asLatin1(head.subarray(0, 4)) !== 'PK\x03\x04') return false;
  const text = asLatin1(head);
  return isNamed || (FIRST_PART.test(text) && PROGRAM_FOLDER.exec(text)?.[1] === 'xl') || BARE_SHEET.test(text);
}
