// A workbook is a ZIP of XML parts that point to each other (ECMA-376 part 2).
import type { Bytes, Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatSize, quote } from '~/engine/wording';
import { readZipMember } from '../archive/zip-content';
import { listZip, type ZipMember } from '../archive/zip-directory';
import { damaged } from './faults';
import { isCompoundFile, namesStream } from './signature';
import { type XmlHandler, XmlScanner } from './xml-scanner';

/** A real sheet packs to a tenth or a twentieth. */
const EXPANSION = { bytes: 500_000_000, ratio: 100 };
const PIECE_BYTES = 1 << 16;
const MOST_RELATIONS = 100_000;

const PROTECTED = 'The workbook is protected by a password. Open it in Excel, remove the password, and save a copy.';

export interface Relation {
  id: string | undefined;
  /** The last word of its type, which the strict and the transitional form share. */
  kind: string;
  part: string;
}

/** Names are compared without case or escapes. */
function keyOf(path: string): string {
  const plain = path.replace(/(?:%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`v=${escapes}`).get('v') ?? '');
  return plain.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function resolvePart(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[\\/]/.test(target) ? target : folder + target).split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function decoderFor(head: Bytes): TextDecoder {
  const start = String.fromCharCode(...head.subarray(0, 100));
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(start)?.[1];
  const wide = /^(?:\xff\xfe|<\0)/.test(start) ? 'utf-16le' : /^(?:\xfe\xff|\0<)/.test(start) ? 'utf-16be' : undefined;
  return new TextDecoder(wide ?? declared ?? 'utf-8', { fatal: true });
}

export class Package {
  private readonly members = new Map<string, ZipMember>();

  constructor(
    private readonly file: Seekable,
    members: readonly ZipMember[],
  ) {
    for (const member of members) this.members.set(keyOf(member.path), member);
  }

  has(part: string): boolean {
    return this.members.has(keyOf(part));
  }

  sizeOf(part: string): number {
    const member = this.members.get(keyOf(part));
    if (!member) return 0;
    if (member.size <= Math.max(EXPANSION.bytes, member.packedSize * EXPANSION.ratio)) return member.size;
    const sizes = `${formatSize(member.packedSize)} to ${formatSize(member.size)}`;
    throw new OperationError(`The workbook passes the expansion limit, as a ZIP bomb does: it expands from ${sizes}.`);
  }

  /** Feeds a part to the handler piece by piece, and yields the size of each. Only its end proves the checksum. */
  async *scan(part: string, handler: XmlHandler): AsyncGenerator<number, void> {
    const member = this.members.get(keyOf(part));
    if (!member || this.sizeOf(part) === 0) throw damaged(`its part ${quote(part, 80)} is missing`);
    if (member.encryption) throw new OperationError(PROTECTED);

    const scanner = new XmlScanner(quote(part, 80), handler);
    let decoder: TextDecoder | undefined;
    function decode(piece: Bytes): string {
      try {
        return (decoder ??= decoderFor(piece)).decode(piece, { stream: true });
      } catch {
        throw damaged(`its part ${quote(part, 80)} is not text in the charset that it states`);
      }
    }

    for await (const chunk of readZipMember(this.file, member)) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
        const piece = chunk.subarray(start, start + PIECE_BYTES);
        scanner.push(decode(piece));
        yield piece.length;
      }
    }
    scanner.finish();
  }

  async read(part: string, handler: XmlHandler, onRead?: (bytes: number) => void): Promise<void> {
    for await (const bytes of this.scan(part, handler)) onRead?.(bytes);
  }

  /** What a part points to. The package's own part is empty text. */
  async relationsOf(part: string): Promise<Relation[]> {
    const folder = part.slice(0, part.lastIndexOf('/') + 1);
    const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
    const relations: Relation[] = [];
    if (!this.has(list)) return relations;
    await this.read(list, {
      open(name, attributes) {
        if (name !== 'Relationship' || attributes.get('TargetMode') === 'External') return;
        const kind = attributes.get('Type')?.split('/').at(-1) ?? '';
        relations.push({ id: attributes.get('Id'), kind, part: resolvePart(folder, attributes.get('Target') ?? '') });
        if (relations.length > MOST_RELATIONS) throw damaged('it lists too many parts');
      },
    });
    return relations;
  }
}

/** The first sector of the directory names the streams that matter ([MS-CFB] 2.2). */
async function refuseCompoundFile(file: Seekable, head: Bytes): Promise<never> {
  const header = new DataView(head.buffer, head.byteOffset);
  const sector = head.length < 52 ? 0 : 2 ** Math.min(12, header.getUint16(30, true));
  const start = sector && (header.getUint32(48, true) + 1) * sector;
  const directory = await file.read(start, start + PIECE_BYTES);
  if (['EncryptedPackage', 'EncryptionInfo'].some((name) => namesStream(directory, name))) {
    throw new OperationError(PROTECTED);
  }
  throw new OperationError('This is an .xls file, or another of Office 97 to 2003. Save it as .xlsx or CSV first.');
}

export async function openPackage(file: Seekable): Promise<Package> {
  const head = await file.read(0, 512);
  if (isCompoundFile(head)) return refuseCompoundFile(file, head);
  if (head[0] !== 0x50 || head[1] !== 0x4b) {
    throw new OperationError('This is not an xlsx workbook: it is no ZIP archive.', {
      fixes: [{ label: 'Detect the format', config: { from: 'auto' } }],
    });
  }
  return new Package(file, await listZip(file));
}
