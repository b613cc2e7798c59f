// The package's own classes are passed over: they print each XPath error to the console, drop the warnings of a schema,
// and share one heap that never shrinks. Here each piece of work has an instance to itself, so nothing needs freeing.
import loadModule from 'libxml2-wasm/lib/libxml2raw.mjs';
import { concatBytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';

/** An address in the instance's memory. Zero is none. */
export type Pointer = number;

type Module = Awaited<ReturnType<typeof loadModule>>;

/** Offsets in libxml2's public structs on wasm32: tree.h, xmlerror.h and xpath.h. */
export const NODE = { type: 4, name: 8, children: 12, parent: 20, next: 24, ns: 36, attributes: 44, nsDef: 48 };
export const NAMESPACE = { next: 0, uri: 8, prefix: 12 };
const ERROR = { code: 4, message: 8, level: 12, file: 16, line: 20, offset: 36, column: 40, node: 48 };

export const NODE_TYPE = { element: 1, attribute: 2, text: 3, instruction: 7, comment: 8, document: 9, namespace: 18 };

const NO_MEMORY = 2;

export interface Diagnostic {
  code: number;
  message: string;
  level: 'warning' | 'error' | 'fatal';
  file: string;
  line: number;
  column: number;
  /** In an XPath expression, in bytes. */
  offset: number;
  node: Pointer;
}

const outOfMemory = () => new OperationError('This needs more than the 2 GB of memory that libxml2 can use here.');

export class Libxml {
  /** All that libxml2 can open. Any other name or address reads as an empty file. */
  readonly files = new Map<string, string>();
  private readonly names = new Map<Pointer, string>();

  private constructor(readonly api: Module) {
    api._xmlInitParser();
    this.serveFiles();
  }

  static async create(): Promise<Libxml> {
    const load: (settings: { printErr: () => void }) => Promise<Module> = loadModule;
    return new Libxml(await load({ printErr: () => undefined }));
  }

  field(struct: Pointer, offset: number): number {
    return this.api.HEAP32[(struct + offset) >> 2] ?? 0;
  }

  stringField(struct: Pointer, offset: number): string {
    const text = this.field(struct, offset);
    return text ? this.api.UTF8ToString(text) : '';
  }

  /** Lends text as a C string. */
  withString<Result>(text: string, use: (pointer: Pointer, length: number) => Result): Result {
    const bytes = encodeUtf8(text);
    const pointer = this.api._malloc(bytes.length + 1);
    if (!pointer) throw outOfMemory();
    this.api.HEAPU8.set(bytes, pointer);
    this.api.HEAPU8[pointer + bytes.length] = 0;
    const result = use(pointer, bytes.length);
    this.api._free(pointer);
    return result;
  }

  diagnostic(error: Pointer): Diagnostic {
    const code = this.field(error, ERROR.code);
    if (code === NO_MEMORY) throw outOfMemory();
    const level = this.field(error, ERROR.level);
    return {
      code,
      message: this.stringField(error, ERROR.message).trim(),
      level: level === 1 ? 'warning' : level === 2 ? 'error' : 'fatal',
      file: this.stringField(error, ERROR.file),
      line: this.field(error, ERROR.line),
      column: this.field(error, ERROR.column),
      offset: this.field(error, ERROR.offset),
      node: this.field(error, ERROR.node),
    };
  }

  /** An error handler for libxml2 to call. */
  handler(report: (diagnostic: Diagnostic) => void): Pointer {
    return this.api.addFunction((_: Pointer, error: Pointer) => report(this.diagnostic(error)), 'vii');
  }

  /** Walks a list that is linked through `next`. */
  list(first: Pointer, next = NODE.next): Pointer[] {
    const items: Pointer[] = [];
    for (let item = first; item; item = this.field(item, next)) items.push(item);
    return items;
  }

  typeOf(node: Pointer): number {
    return this.field(node, NODE.type);
  }

  elementsIn(node: Pointer): Pointer[] {
    return this.list(this.field(node, NODE.children)).filter((child) => this.typeOf(child) === NODE_TYPE.element);
  }

  attributesOf(element: Pointer): Pointer[] {
    return this.list(this.field(element, NODE.attributes));
  }

  /** In document order. */
  forEachElement(parent: Pointer, visit: (element: Pointer) => void): void {
    for (let node = this.field(parent, NODE.children); node; node = this.field(node, NODE.next)) {
      if (this.typeOf(node) !== NODE_TYPE.element) continue;
      visit(node);
      this.forEachElement(node, visit);
    }
  }

  /** An element's or an attribute's name as it is written, with any prefix. */
  nameOf(node: Pointer): string {
    const namespace = this.field(node, NODE.ns);
    const prefix = namespace ? this.nameAt(this.field(namespace, NAMESPACE.prefix)) : '';
    const name = this.nameAt(this.field(node, NODE.name));
    return prefix ? `${prefix}:${name}` : name;
  }

  attributeOf(element: Pointer, name: string): Pointer | undefined {
    return this.attributesOf(element).find((attribute) => this.nameOf(attribute) === name);
  }

  /** XPath's string value. */
  textOf(node: Pointer): string {
    const content = this.api._xmlNodeGetContent(node);
    const text = content ? this.api.UTF8ToString(content) : '';
    this.api._free(content);
    return text;
  }

  /** Gives a function that writes a node as XML. */
  createWriter(): (node: Pointer) => string {
    const { api } = this;
    const chunks: Uint8Array[] = [];
    const write = api.addFunction((_: Pointer, buffer: Pointer, length: number) => {
      chunks.push(api.HEAPU8.slice(buffer, buffer + length));
      return length;
    }, 'iiii');
    return (node) => {
      const saving = this.withString('UTF-8', (charset) => api._xmlSaveToIO(write, 0, 0, charset, 0));
      api._xmlSaveTree(saving, node);
      api._xmlSaveClose(saving);
      return decodeUtf8(concatBytes(chunks.splice(0)));
    };
  }

  private nameAt(pointer: Pointer): string {
    let name = this.names.get(pointer);
    if (name === undefined) this.names.set(pointer, (name = pointer ? this.api.UTF8ToString(pointer) : ''));
    return name;
  }

  /** It claims every name and never fails to open one, so libxml2's own loader is never reached. */
  private serveFiles(): void {
    const { api } = this;
    const unread: Uint8Array[] = [];
    const open = (name: Pointer) => unread.push(encodeUtf8(this.files.get(api.UTF8ToString(name)) ?? ''));
    function read(file: number, buffer: Pointer, size: number): number {
      const rest = unread[file - 1] ?? new Uint8Array();
      api.HEAPU8.set(rest.subarray(0, size), buffer);
      unread[file - 1] = rest.subarray(size);
      return Math.min(size, rest.length);
    }
    api._xmlRegisterInputCallbacks(
      api.addFunction(() => 1, 'ii'),
      api.addFunction(open, 'ii'),
      api.addFunction(read, 'iiii'),
      api.addFunction(() => 0, 'ii'),
    );
  }
}
