import type { Bytes } from '~/engine/bytes';
import { findByteOrderMark, guessUtf16 } from '~/engine/decode-text';
import { hasBinaryControls, looksLikeText } from '~/engine/utf8';
import { sniffSvgText } from '~/formats/image/image-file';
import { type Kind, kind, matchSignature, type Signature } from './kind';

const START_CHARACTERS = 2048;
const TABLE_CHARACTERS = 32_768;
/** Without control characters, a few bytes of noise would still pass for a legacy charset. */
const MOST_HIGH_SHARE = 0.3;
const ENOUGH_BYTES = 64;

const SIGNATURES: Signature[] = [
  [/^#!.*\b(ba|z|k|da)?sh\b/, 'Shell script', 'sh', 'text/x-shellscript'],
  [/^#!.*\bpython/, 'Python script', 'py', 'text/x-python'],
  [/^#!.*\b(node|bun)\b/, 'JavaScript program', 'js', 'text/javascript'],
  [/^#!.*\bperl/, 'Perl script', 'pl', 'text/x-perl'],
  [/^#!.*\bruby/, 'Ruby script', 'rb', 'text/x-ruby'],
  [/^(#!.*\n)?<\?php\s/, 'PHP script', 'php', 'text/x-php'],
  [/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)[\s>]/i, 'HTML document', 'html', 'text/html'],
  [/^\s*<\?xml\s/, 'XML document', 'xml', 'application/xml'],
  [/^\{\\rtf/, 'Rich text document', 'rtf', 'application/rtf'],
  [/^%!PS.*EPSF/, 'Encapsulated PostScript', 'eps', 'application/postscript'],
  [/^%!/, 'PostScript document', 'ps', 'application/postscript'],
  [/^-----BEGIN PGP /, 'OpenPGP text', 'asc', 'text/plain'],
  [/^-----BEGIN [A-Z\d ]+-----/, 'PEM text', 'pem', 'application/x-pem-file'],
  [/^BEGIN:VCALENDAR/i, 'Calendar', 'ics', 'text/calendar'],
  [/^BEGIN:VCARD/i, 'Contact card', 'vcf', 'text/vcard'],
  [/^WEBVTT(\s|$)/, 'WebVTT subtitles', 'vtt', 'text/vtt'],
  [/^(diff --git |--- .*\r?\n\+\+\+ )/, 'Patch', 'patch', 'text/x-diff'],
  [/^(Windows Registry Editor Version |REGEDIT4)/, 'Windows registry entries', 'reg', 'application/x-ms-regedit'],
  [/^solid .*\s+facet /, 'STL model', 'stl', 'model/stl'],
];

function parses(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function jsonKind(text: string, isWhole: boolean): Kind | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  const json = kind('JSON', 'json', 'application/json');
  if (isWhole && parses(text)) return json;
  const lines = text
    .split('\n')
    .slice(0, isWhole ? undefined : -1)
    .filter((line) => line.trim() !== '');
  if (lines.length > 1 && lines.every(parses)) return kind('JSON Lines', 'jsonl', 'application/jsonl');
  return !isWhole && /^\s*(\[\s*)*(\{\s*"[^"\n]*"\s*:|\[\s*("[^"\n]*"|-?[\d.]+)\s*,)/.test(text) ? json : undefined;
}

/** Three rows or more of one width. Two columns are too easily prose. */
function tableKind(text: string): Kind | undefined {
  const rows = text
    .slice(0, TABLE_CHARACTERS)
    .replace(/"[^"]*"/g, '')
    .split('\n')
    .slice(0, -1);
  const isTable = (delimiter: RegExp) => {
    const widths = new Set(rows.map((row) => row.split(delimiter).length));
    return rows.length >= 3 && widths.size === 1 && !widths.has(1) && !widths.has(2);
  };
  if (isTable(/,(?! )/)) return kind('CSV table', 'csv', 'text/csv');
  return isTable(/\t/) ? kind('Tab-separated table', 'tsv', 'text/tab-separated-values') : undefined;
}

function charsetOf(head: Bytes, isWhole: boolean): string | undefined {
  const marked = findByteOrderMark(head)?.charset ?? guessUtf16(head);
  if (marked) return marked;
  if (looksLikeText(head, isWhole)) return 'utf-8';
  if (hasBinaryControls(head)) return undefined;
  const isLegacy =
    head.length >= ENOUGH_BYTES || head.filter((byte) => byte > 0x7f).length <= head.length * MOST_HIGH_SHARE;
  return isLegacy ? 'unknown-8bit' : undefined;
}

/** What kind of text the start of a file is, if it is text. */
export function identifyText(head: Bytes, isWhole: boolean): Kind | undefined {
  const charset = charsetOf(head, isWhole);
  if (!charset) return undefined;
  const plain = { ...kind('Plain text', 'txt', 'text/plain'), charset };
  if (charset.startsWith('utf-32')) return plain;

  const text = new TextDecoder(charset.startsWith('utf-16') ? charset : 'utf-8').decode(head);
  if (/[\0-\x08]/.test(text)) return undefined;
  const svg = sniffSvgText(head);
  const found = svg
    ? kind(svg.label, svg.extension, svg.mediaType)
    : (matchSignature(SIGNATURES, text.slice(0, START_CHARACTERS)) ?? jsonKind(text, isWhole) ?? tableKind(text));
  return { ...plain, ...found };
}
