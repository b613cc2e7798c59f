import type { FileType } from '~/engine/formats';

/** By the extension that `file-type` gives, where its media type alone would describe it badly. */
const DESCRIPTIONS: Record<string, string> = {
  apk: 'Android package',
  apng: 'Animated PNG image',
  ar: 'Unix archive or static library',
  asar: 'Electron archive',
  cab: 'Cabinet archive',
  cfb: 'Microsoft compound file',
  class: 'Java class',
  cpio: 'cpio archive',
  crx: 'Chrome extension',
  dcm: 'DICOM image',
  deb: 'Debian package',
  dmg: 'Apple disk image',
  docx: 'Word document',
  eot: 'Embedded OpenType font',
  epub: 'EPUB book',
  exe: 'DOS executable',
  icc: 'ICC colour profile',
  jar: 'Java archive',
  lnk: 'Windows shortcut',
  lz: 'lzip data',
  lz4: 'LZ4 data',
  macho: 'Mach-O program',
  mid: 'MIDI music',
  mkv: 'Matroska video',
  mov: 'QuickTime video',
  mts: 'MPEG transport stream',
  odg: 'OpenDocument drawing',
  odp: 'OpenDocument presentation',
  ods: 'OpenDocument spreadsheet',
  odt: 'OpenDocument text',
  pcap: 'Packet capture',
  pptx: 'PowerPoint presentation',
  psd: 'Photoshop image',
  rpm: 'RPM package',
  'tar.gz': 'tar archive in gzip',
  ttc: 'Font collection',
  xlsx: 'Excel workbook',
  Z: 'Unix compress data',
};

export function describe({ extension, mediaType }: FileType): string {
  const family = /^(image|audio|video|font|model)\//.exec(mediaType)?.[1] ?? 'file';
  return DESCRIPTIONS[extension] ?? `${extension.toUpperCase()} ${family}`;
}
