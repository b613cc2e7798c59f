// ExifReader needs a DOM to read XMP, which a worker does not have.
import { type Bytes, concatBytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { latin1, readNumber } from '~/formats/image/container';
import { parseXml, type XmlElement } from '~/formats/xml/parse';
import { decodeLoosely } from './tags';

const isSyntax = (name: string) => /^(xmlns|xml:|rdf:|x:xmpmeta|x:xapmeta|about$)/.test(name);

function collect(element: XmlElement, outer: string, add: (path: string, value: string) => void): void {
  const within = (path: string, name: string) => (path ? `${path}/${name}` : name);
  const path = isSyntax(element.name) ? outer : within(outer, element.name);
  for (const { name, value } of element.attributes) {
    if (name === 'rdf:resource') add(path, value);
    else if (!isSyntax(name)) add(within(path, name), value);
  }
  add(
    path,
    element.children
      .map((node) => ('value' in node ? node.value : ''))
      .join('')
      .trim(),
  );
  for (const node of element.children) if (node.kind === 'element') collect(node, path, add);
}

/** A JPEG's packets from its segments. An extension is cut into pieces, in any order (XMP part 3, section 1.1.3.1). */
export function joinSegments(segments: Bytes[]): string[] {
  const isPiece = (segment: Bytes) => latin1(segment, 20, 14) === 'xmp/extension/';
  const extensions = new Map<string, Bytes[]>();
  for (const piece of segments.filter(isPiece).sort((a, b) => readNumber(a, 71, 4) - readNumber(b, 71, 4))) {
    const id = latin1(piece, 35, 32);
    extensions.set(id, [...(extensions.get(id) ?? []), piece.subarray(75)]);
  }
  const whole = segments.filter((segment) => !isPiece(segment)).map((segment) => segment.subarray(29));
  return [...whole, ...Array.from(extensions.values(), concatBytes)].map(decodeLoosely);
}

/** Each property by its path, with its values as written. */
export function readXmp(packets: Iterable<string>, warn: (message: string) => void): Map<string, string[]> {
  const properties = new Map<string, string[]>();
  function add(path: string, value: string) {
    if (!path || !value) return;
    if (!properties.has(path)) properties.set(path, []);
    properties.get(path)?.push(value);
  }
  for (const written of packets) {
    // Some writers copy a text's closing zero into the XML.
    const packet = written.replaceAll('\0', '');
    const [start, close] = [packet.search(/<rdf:RDF[\s>]/), packet.indexOf('</rdf:RDF>')];
    if (start < 0 && /<rdf:RDF\/>|^\s*$/.test(packet)) continue;
    try {
      collect(parseXml(start < 0 || close < 0 ? packet : `${packet.slice(start, close)}</rdf:RDF>`).root, '', add);
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      warn(`An XMP packet is not well-formed, so its properties are left out. ${error.message}`);
    }
  }
  return properties;
}
