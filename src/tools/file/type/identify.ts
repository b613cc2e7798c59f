import { fileTypeFromBuffer } from 'file-type/core';
import type { Bytes, Seekable } from '~/engine/bytes';
import { sniff } from '~/engine/sniff';
import { latin1 } from '~/formats/image/container';
import { describe } from './descriptions';
import { identifyCompoundFile, identifyZip } from './documents';
import { type Kind, kind, matchSignature, type Signature } from './kind';
import { identifyProgram } from './programs';
import { identifyText } from './text';

const HEAD_BYTES = 1 << 20;

export const UNKNOWN = kind('Binary data', 'bin', 'application/octet-stream');

/** What neither `file-type` nor `sniff` knows. */
const SIGNATURES: Signature[] = [
  [/^bplist0/, 'Binary property list', 'plist', 'application/x-bplist'],
  [/^dex\n0\d\d\0/, 'Dalvik executable', 'dex', 'application/x-dex'],
  [/^\n\r\r\n.{4}(M<\+\x1a|\x1a\+<M)/s, 'Packet capture', 'pcapng', 'application/x-pcapng'],
  [/^\x89HDF\r\n\x1a\n/, 'HDF5 data', 'h5', 'application/x-hdf5'],
  [/^\x93NUMPY/, 'NumPy array', 'npy', 'application/x-npy'],
  [/^.[\x0c-\x0e]\r\n[\0-\x03]\0\0\0.{8}[c\xe3]/s, 'Python bytecode', 'pyc', 'application/x-python-bytecode'],
  [/^\xfe\xed\xfe\xed\0\0\0[\x01\x02]/, 'Java key store', 'jks', 'application/x-java-keystore'],
  [/^(\xde\x12\x04\x95|\x95\x04\x12\xde)/, 'gettext catalog', 'mo', 'application/x-gettext-translation'],
  [/^PACK\0\0\0[\x02\x03]/, 'Git pack', 'pack', 'application/x-git'],
  [/^QFI\xfb/, 'QEMU disk image', 'qcow2', 'application/x-qemu-disk'],
  [/^\0\0\0\x01Bud1/, 'Finder settings', 'DS_Store', 'application/octet-stream'],
  [/^0&\xb2u\x8ef\xcf\x11/, 'Windows Media file', 'asf', 'video/x-ms-asf'],
  [/^true\0.[\0-\x02]/s, 'TrueType font', 'ttf', 'font/ttf'],
  [/^\x80\x01.{4}%!(PS-Adobe)?Font/s, 'Type 1 font', 'pfb', 'application/x-font-type1'],
  [/^v\/1\x01/, 'OpenEXR image', 'exr', 'image/x-exr'],
  [/^AT&TFORM/, 'DjVu document', 'djvu', 'image/vnd.djvu'],
  [/^d(8:announce|13:announce-list)/, 'BitTorrent file', 'torrent', 'application/x-bittorrent'],
  [/^x\x9f>"/, 'Outlook attachment (TNEF)', 'dat', 'application/vnd.ms-tnef'],
  [/^P[4-6]\n[#\d]/, 'Netpbm image', 'pnm', 'image/x-portable-anymap'],
  [/^SIMPLE {2}= {20}T/, 'FITS image', 'fits', 'image/fits'],
  [/^TZif[\0-4]\0{15}/, 'Time zone data', 'tzif', 'application/tzif'],
];
const ISO_MARK_AT = 0x8001;

/** The library knows these by two or three bytes, which other data has by chance. */
const WEAK = new Set([
  'mp1',
  'mp2',
  'mp3',
  'aac',
  'ac3',
  'exe',
  'bmp',
  'Z',
  'arj',
  'dmg',
  'mts',
  'cpio',
  'swf',
  'ps',
  'cur',
  'ico',
  'ttf',
]);

async function identifyBinary(file: Seekable, head: Bytes, warn: (message: string) => void): Promise<Kind> {
  const own = identifyProgram(head) ?? matchSignature(SIGNATURES, latin1(head, 0, 32));
  if (own) return own;
  if (latin1(head, ISO_MARK_AT, 5) === 'CD001')
    return kind('ISO 9660 disc image', 'iso', 'application/x-iso9660-image');

  const sniffed = sniff(head);
  // It throws where a structure runs past the start that it is given.
  const found = await fileTypeFromBuffer(head).catch(() => undefined);
  // It takes every zlib stream that starts 78 01 for a disk image, which is marked at its end.
  const isFalse =
    found?.ext === 'dmg' && latin1(await file.read(Math.max(0, file.size - 512), file.size), 0, 4) !== 'koly';
  const type = found && !isFalse ? { extension: found.ext, mediaType: found.mime } : sniffed;
  if (!type) return UNKNOWN;

  const { extension, mediaType } = type;
  const isSniffed = sniffed && (sniffed.extension === extension || sniffed.mediaType === mediaType);
  const general = kind(isSniffed ? sniffed.label : describe(type), extension, mediaType);
  if (extension === 'zip' || extension === 'jar') return (await identifyZip(file)) ?? general;
  if (extension === 'cfb') return (await identifyCompoundFile(file, head)) ?? general;
  if (WEAK.has(extension) && !isSniffed)
    warn('This type is a guess from a short signature, which other data can have by chance.');
  return general;
}

/** Text comes first, since a signature such as "BM" or "MZ" also starts words. */
export async function identify(file: Seekable, warn: (message: string) => void): Promise<Kind> {
  if (file.size === 0) return kind('Empty file', 'bin', 'application/x-empty');
  const head = await file.read(0, HEAD_BYTES);
  const mayBeText = !/^(%PDF-|!<arch>\n|P[4-6]\n[#\d]|SIMPLE {2}= {20}T)/.test(latin1(head, 0, 32));
  return (mayBeText ? identifyText(head, head.length === file.size) : undefined) ?? identifyBinary(file, head, warn);
}
