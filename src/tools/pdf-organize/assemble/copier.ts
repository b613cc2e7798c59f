import { isSound } from '~/formats/pdf/structure/filters';
import { type Dict, type Direct, type PdfObject, Ref, Stream } from '~/formats/pdf/structure/objects';

/** Lists in which an object that is left out leaves no gap. */
const CLOSED_UP = new Set(['Annots', 'Kids', 'Fields', 'CO']);

/** Copies objects out of one document, each once, and leaves the document as it was. */
export class Copier {
  /** What is never copied. A reference to it becomes null. */
  readonly dropped = new Set<Direct>();
  /** What is copied in place of a dictionary. */
  readonly replaced = new Map<Dict, Dict>();
  /** Each is given every dictionary, with the stream that it heads, and returns the one to copy. */
  readonly edits: ((dict: Dict, stream?: Stream) => Dict)[] = [];
  /** How many streams have failed their checksum. */
  unsound = 0;

  private readonly copies = new Map<Direct, Ref>();
  private readonly waiting: [original: Direct, copy: Ref][] = [];

  /** Makes every reference to `original` point at an object that the caller fills. */
  redirect(original: Dict, copy: Ref): void {
    this.copies.set(original, copy);
  }

  /** The copy is whole on return. References are followed through a queue, since their chains have no bound. */
  copy(object: PdfObject | undefined): PdfObject {
    const copy = this.shallow(object ?? null);
    for (let next; (next = this.waiting.pop());) next[1].target = this.value(next[0]);
    return copy;
  }

  copyEntries(dict: Dict): Dict {
    const copy = this.entries(dict);
    this.copy(null);
    return copy;
  }

  private shallow(object: PdfObject): PdfObject {
    const original = object instanceof Ref ? object.target : object;
    if (typeof original !== 'object' || original === null || original instanceof Uint8Array) return original;
    const known = this.copies.get(original);
    if (known) return known;
    if (this.dropped.has(original)) return null;
    if (!(object instanceof Ref)) return this.value(original);

    const copy = new Ref();
    this.copies.set(original, copy);
    this.waiting.push([original, copy]);
    return copy;
  }

  private value(original: Direct): Direct {
    if (Array.isArray(original)) return original.map((item) => this.shallow(item));
    if (original instanceof Map) return this.entries(original);
    if (!(original instanceof Stream)) return original;
    if (!isSound(original)) this.unsound++;
    return new Stream(this.entries(original.dict, original), original.data);
  }

  private entries(original: Dict, stream?: Stream): Dict {
    const edited = this.edits.reduce((dict, edit) => edit(dict, stream), this.replaced.get(original) ?? original);
    const copy: Dict = new Map();
    for (const [key, item] of edited) {
      const value = this.shallow(item);
      const isClosedUp = Array.isArray(value) && CLOSED_UP.has(key);
      if (value !== null) copy.set(key, isClosedUp ? value.filter((member) => member !== null) : value);
    }
    return copy;
  }
}
