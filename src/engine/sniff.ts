import type { FileType } from './formats';

export interface SniffedType extends FileType {
  label: string;
}

/** How many bytes `sniff` looks at. */
export const SNIFF_BYTES = 1024;

/** Patterns over the first bytes, read as Latin-1. Most are from the WHATWG MIME Sniffing standard. */
const SIGNATURES: [pattern: RegExp, label: string, extension: string, mediaType: string][] = [
  [/^\x89PNG\r\n\x1a\n/, 'PNG image', 'png', 'image/png'],
  [/^\xff\xd8\xff/, 'JPEG image', 'jpg', 'image/jpeg'],
  [/^GIF8[79]a/, 'GIF image', 'gif', 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'WebP image', 'webp', 'image/webp'],
  [/^.{4}ftyp(avi[fs]|mif1.{4}(.{4}){0,4}avif)/s, 'AVIF image', 'avif', 'image/avif'],
  [/^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s, 'HEIC image', 'heic', 'image/heic'],
  [/^BM.{4}\0{4}/s, 'BMP image', 'bmp', 'image/bmp'],
  [/^\0\0\x01\0[^\0]\0/, 'Icon', 'ico', 'image/x-icon'],
  [/^(II\*\0|MM\0\*|II\+\0\x08\0|MM\0\+\0\x08)/, 'TIFF image', 'tiff', 'image/tiff'],
  [/^(\xff\x0a|\0\0\0\x0cJXL )/, 'JPEG XL image', 'jxl', 'image/jxl'],
  [/^%PDF-/, 'PDF document', 'pdf', 'application/pdf'],
  [/^\x1f\x8b\x08/, 'gzip data', 'gz', 'application/gzip'],
  [
    /^PK\x03\x04.{26}(xl\/|(\[Content_Types\]\.xml|_rels\/).*PK\x03\x04.{26}xl\/)(_rels\/)?workbook\.xml/s,
    'Excel workbook',
    'xlsx',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ],
  [/^PK(\x03\x04|\x05\x06)/, 'ZIP archive', 'zip', 'application/zip'],
  [/^.{257}ustar(\x0000| {2}\0)/s, 'tar archive', 'tar', 'application/x-tar'],
  [/^7z\xbc\xaf\x27\x1c/, '7z archive', '7z', 'application/x-7z-compressed'],
  [/^Rar!\x1a\x07/, 'RAR archive', 'rar', 'application/vnd.rar'],
  [/^\x28\xb5\x2f\xfd/, 'Zstandard data', 'zst', 'application/zstd'],
  [/^\xfd7zXZ\0/, 'xz data', 'xz', 'application/x-xz'],
  [/^BZh\d1AY&SY/, 'bzip2 data', 'bz2', 'application/x-bzip2'],
  [/^PAR1\x15/, 'Parquet file', 'parquet', 'application/vnd.apache.parquet'],
  [/^ARROW1\0/, 'Arrow file', 'arrow', 'application/vnd.apache.arrow.file'],
  [/^Obj\x01/, 'Avro file', 'avro', 'application/avro'],
  [/^SQLite format 3\0/, 'SQLite database', 'sqlite', 'application/vnd.sqlite3'],
  [/^0.{1,5}\x02\x01\x030.{1,5}\x06\x09\*\x86H\x86\xf7\r\x01\x07\x01/s, 'PKCS #12 file', 'pfx', 'application/x-pkcs12'],
  [/^\0asm/, 'WebAssembly module', 'wasm', 'application/wasm'],
  [/^wOFF/, 'WOFF font', 'woff', 'font/woff'],
  [/^wOF2/, 'WOFF2 font', 'woff2', 'font/woff2'],
  [/^\0\x01\0\0\0/, 'TrueType font', 'ttf', 'font/ttf'],
  [/^OTTO\0/, 'OpenType font', 'otf', 'font/otf'],
  [/^RIFF.{4}WAVE/s, 'WAV audio', 'wav', 'audio/wav'],
  [/^ID3[\x02-\x04]/, 'MP3 audio', 'mp3', 'audio/mpeg'],
  [/^OggS\0/, 'Ogg media', 'ogg', 'application/ogg'],
  [/^\x1aE\xdf\xa3/, 'WebM video', 'webm', 'video/webm'],
  [/^\0.{3}ftyp/s, 'MP4 video', 'mp4', 'video/mp4'],
  [
    /^(\xef\xbb\xbf)?\s*(<\?[^>]*>\s*|<!--([^-]|-(?!->))*-->\s*|<!DOCTYPE[^>]*>\s*)*<svg[\s>/]/,
    'SVG image',
    'svg',
    'image/svg+xml',
  ],
];

/** What a file is, by its first bytes and never by its name. */
export function sniff(bytes: Uint8Array): SniffedType | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFF_BYTES));
  const found = SIGNATURES.find(([pattern]) => pattern.test(head));
  return found && { label: found[1], extension: found[2], mediaType: found[3] };
}
