import { positionAt } from '~/engine/position';
import { quote } from '~/engine/wording';
import type { XmlElement } from '~/formats/xml/parse';
import { elementsIn, localName, schemaError, type SchemaFile, valueOf, XSD } from './files';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** The attributes of XML itself, which many schemas import from the W3C's address. */
const XML_ATTRIBUTES = `<attribute name="lang"><simpleType><union memberTypes="language">
    <simpleType><restriction base="string"><length value="0"/></restriction></simpleType></union></simpleType></attribute>
  <attribute name="space"><simpleType><restriction base="NCName">
    <enumeration value="default"/><enumeration value="preserve"/></restriction></simpleType></attribute>
  <attribute name="base" type="anyURI"/><attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>`;

export interface Linked {
  /** A schema that imports all the rest. */
  main: string;
  /** By the names that the schemas now use for one another. */
  texts: Map<string, string>;
  origins: Map<string, SchemaFile>;
  /** The addresses, or else the namespaces, of imports that no file answers. */
  missing: string[];
}

const attribute = (name: string, value: string) =>
  value ? ` ${name}="${value.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`)}"` : '';
const schemaOf = (namespace: string, body: string) =>
  `<schema xmlns="${XSD}"${attribute('targetNamespace', namespace)}>${body}</schema>`;

/** How many of the last parts of two paths are the same. */
function sharedEnd(first: string, second: string): number {
  const [a = [], b = []] = [first, second].map((path) =>
    path.replaceAll('%20', ' ').toLowerCase().split(/[\\/]/).reverse(),
  );
  const differing = a.findIndex((part, index) => part !== b[index]);
  return differing === -1 ? a.length : differing;
}

function findIncluded(files: SchemaFile[], from: SchemaFile, element: XmlElement): SchemaFile {
  const location = valueOf(element, 'schemaLocation') ?? '';
  const beside = from.name.replace(/[^\\/]*$/, '') + location;
  const fitting = files.filter(
    (file) => [from.namespace, ''].includes(file.namespace) && sharedEnd(file.name, beside) > 0,
  );
  const rank = (file: SchemaFile) => (file === from ? 0 : sharedEnd(file.name, beside));
  const [found] = fitting.toSorted((a, b) => rank(b) - rank(a));
  if (found) return found;
  const message = `The schema includes ${quote(location, 200)}, which is never fetched or read from disk. Add that file to the schema.`;
  throw schemaError(message, from, positionAt(from.text, element.offset));
}

/** A start tag with another location, or none, on as many lines as before. */
function relocate({ openTag, attributes }: XmlElement, location = ''): string {
  const old = attributes.find(({ name }) => name === 'schemaLocation')?.raw;
  const without = old ? openTag.replace(old, old.replace(/[^\r\n]/g, '')) : openTag;
  return without.replace(/\/?>$/, (end) => attribute('schemaLocation', location) + end);
}

/**
 * Points every include and import at the files that were given, in whatever order. An include is found by its file's
 * name. An import gets all the files of its namespace, since libxml2 reads only the first import of each.
 */
export function linkSchemas(files: SchemaFile[]): Linked {
  const nameOf = (file: SchemaFile) => `file-${files.indexOf(file)}.xsd`;
  const namespaces = [...new Set([...files.map(({ namespace }) => namespace), XML_NAMESPACE])];
  const bundleOf = (namespace: string) => `namespace-${namespaces.indexOf(namespace)}.xsd`;
  const texts = new Map<string, string>();
  const includes = new Map<SchemaFile, SchemaFile[]>();
  const missing = new Set<string>();

  for (const file of files) {
    const included: SchemaFile[] = [];
    let [text, end] = ['', 0];
    for (const element of elementsIn(file.root)) {
      let location: string | undefined;
      if (localName(element) === 'import') {
        const namespace = valueOf(element, 'namespace') ?? '';
        if (namespaces.includes(namespace)) location = bundleOf(namespace);
        else missing.add(valueOf(element, 'schemaLocation') ?? namespace);
      } else if (/^(include|redefine)$/.test(localName(element))) {
        const other = findIncluded(files, file, element);
        included.push(other);
        location = nameOf(other);
      } else continue;
      text += file.text.slice(end, element.offset) + relocate(element, location);
      end = element.offset + element.openTag.length;
    }
    includes.set(file, included);
    texts.set(nameOf(file), text + file.text.slice(end));
  }

  // A file that another includes comes in through that one. Files that only include each other come last.
  const reached = new Set<SchemaFile>();
  function reach(file: SchemaFile): boolean {
    if (reached.has(file)) return false;
    reached.add(file);
    includes.get(file)?.forEach(reach);
    return true;
  }
  const inner = new Set([...includes.values()].flat());
  const outermost = [...files.filter((file) => !inner.has(file)), ...inner].filter(reach);

  for (const namespace of namespaces) {
    const members = outermost.filter((file) => file.namespace === namespace);
    const body = members.map((file) => `<include schemaLocation="${nameOf(file)}"/>`).join('');
    texts.set(bundleOf(namespace), schemaOf(namespace, body || (namespace === XML_NAMESPACE ? XML_ATTRIBUTES : '')));
  }
  // The attributes of XML come in only where a schema imports them, since they change what a wildcard accepts.
  const imports = [...new Set(files.map(({ namespace }) => namespace))].map(
    (namespace) => `<import${attribute('namespace', namespace)} schemaLocation="${bundleOf(namespace)}"/>`,
  );
  return {
    main: schemaOf('urn:toolroll:schemas', imports.join('')),
    texts,
    origins: new Map(files.map((file) => [nameOf(file), file])),
    missing: [...missing],
  };
}
