// Every field in the order of its bytes. Only open branches are indexed, so a large message costs little until read.
import type { Bytes } from '~/engine/bytes';
import { likelyText } from './readings';
import type { Field, MessageType } from './schema/types';
import { fits } from './survey';
import { DEEPEST, GROUP, LEN, Wire } from './wire';

/** Branches start open until there are this many rows. */
const FIRST_ROWS = 3000;

/** What a row that can open holds: the fields of a message, or the values of a packed list. */
interface Contents {
  wire: Wire;
  start: number;
  end: number;
  type?: MessageType;
  packed?: Field;
}

export interface Branch extends Partial<Contents> {
  parent?: Branch;
  depth: number;
  /** Where each row starts. The list of several messages has none. */
  offsets: Uint32Array;
  count: number;
  /** Why the last row cannot be read. */
  fault?: string;
  /** By row, in rising order. */
  open: { index: number; branch: Branch }[];
  /** Its rows, with those of all that is open in it. */
  size: number;
}

export interface Place {
  branch: Branch;
  index: number;
}

/** Puts the cursor on a row, and gives the field that it fits. */
export function seek(wire: Wire, { branch, index }: Place): Field | undefined {
  const at = branch.offsets[index] ?? 0;
  if (branch.packed?.scalar) {
    wire.value(branch.packed.scalar.wireType, at);
    return branch.packed;
  }
  wire.field(at);
  const field = branch.type?.fields.get(wire.number);
  return field && fits(field, wire.type) ? field : undefined;
}

export const isFault = ({ branch, index }: Place): boolean => branch.fault !== undefined && index === branch.count - 1;

function indexBranch(contents: Contents, parent?: Branch): Branch {
  const { wire, start, end, packed } = contents;
  let offsets = new Uint32Array(8);
  let count = 0;
  let fault: string | undefined;
  for (let at = start; at < end && fault === undefined; at = wire.next) {
    if (count === offsets.length) {
      const grown = new Uint32Array(count * 2);
      grown.set(offsets);
      offsets = grown;
    }
    offsets[count++] = at;
    if (!(packed?.scalar ? wire.value(packed.scalar.wireType, at, end) : wire.field(at, end))) fault = wire.fault;
  }
  return { ...contents, parent, depth: parent ? parent.depth + 1 : 0, offsets, count, fault, open: [], size: count };
}

export class Outline {
  private readonly root: Branch;

  constructor(
    readonly messages: Bytes[],
    private readonly type: MessageType | undefined,
    private readonly types?: Map<string, MessageType>,
  ) {
    const [only] = messages;
    const count = messages.length;
    this.root =
      only && count === 1
        ? indexBranch({ wire: new Wire(only), start: 0, end: only.length, type })
        : { depth: 0, offsets: new Uint32Array(), count, open: [], size: count };
    this.openFirst(this.root);
  }

  get size(): number {
    return this.root.size;
  }

  placeOf(row: number, branch = this.root): Place {
    let within = 0;
    for (const { index, branch: inner } of branch.open) {
      if (row <= index + within) break;
      if (row <= index + within + inner.size) return this.placeOf(row - index - within - 1, inner);
      within += inner.size;
    }
    return { branch, index: row - within };
  }

  /** The row that holds a row, or the same one at the top. */
  parentOf(row: number): number {
    const { branch, index } = this.placeOf(row);
    const within = branch.open.reduce((sum, open) => sum + (open.index < index ? open.branch.size : 0), 0);
    return branch.parent ? row - index - within - 1 : row;
  }

  isOpen({ branch, index }: Place): boolean {
    return branch.open.some((open) => open.index === index);
  }

  contentsOf(place: Place): Contents | undefined {
    const { wire, depth, packed } = place.branch;
    if (!wire) {
      const bytes = this.messages[place.index];
      return bytes?.length ? { wire: new Wire(bytes), start: 0, end: bytes.length, type: this.type } : undefined;
    }
    if (packed || depth >= DEEPEST || isFault(place)) return undefined;
    const type = this.typeInAny(wire, place);
    const field = seek(wire, place);
    const { start, end } = wire;
    if (start === end || (wire.type !== LEN && wire.type !== GROUP)) return undefined;
    if (field?.message ?? type) return { wire, start, end, type: field?.message ?? type };
    if (field) return field.scalar && { wire, start, end, packed: field };
    return wire.isMessage(start, end) ? { wire, start, end } : undefined;
  }

  toggle(place: Place): Branch | undefined {
    const { branch, index } = place;
    const was = branch.open.find((open) => open.index === index);
    const contents = was ? undefined : this.contentsOf(place);
    const opened = contents && indexBranch(contents, branch);
    if (was) branch.open.splice(branch.open.indexOf(was), 1);
    if (opened)
      branch.open.splice(branch.open.findLastIndex((open) => open.index < index) + 1, 0, { index, branch: opened });
    const change = opened?.size ?? -(was?.branch.size ?? 0);
    for (let outer: Branch | undefined = branch; outer; outer = outer.parent) outer.size += change;
    return opened;
  }

  /** For the value of an Any, the type that the address beside it names. */
  private typeInAny(wire: Wire, place: Place): MessageType | undefined {
    const { branch, index } = place;
    if (branch.type?.name !== 'google.protobuf.Any' || branch.count !== 2 || branch.fault) return undefined;
    if (seek(wire, place)?.number !== 2 || seek(wire, { branch, index: 1 - index })?.number !== 1) return undefined;
    return this.types?.get(new TextDecoder().decode(wire.content()).split('/').at(-1) ?? '');
  }

  private openFirst(branch: Branch): void {
    for (let index = 0; index < branch.count && this.size < FIRST_ROWS; index++) {
      const contents = this.contentsOf({ branch, index });
      if (!contents || contents.packed) continue;
      if (!contents.type && branch.wire && likelyText(contents.wire, contents.start, contents.end)) continue;
      const opened = this.toggle({ branch, index });
      if (opened) this.openFirst(opened);
    }
  }
}
