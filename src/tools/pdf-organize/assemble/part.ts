import { OperationError } from '~/engine/errors';
import type { Dict, Ref } from '~/formats/pdf/structure/objects';
import type { PdfDocument } from '~/formats/pdf/structure/read-document';
import type { Copier } from './copier';

/** An open file. A picture is a document of one page. */
export interface Source {
  name: string;
  pdf: PdfDocument;
}

/** A page of the result. */
export interface Placement {
  source: Source;
  /** From 1. */
  number: number;
  /** Degrees clockwise, added to the page's own. */
  turn: number;
}

/** What one file gives to the result. */
export interface Part extends Source {
  copier: Copier;
  /** By each page that is kept, its first place in the result. */
  kept: Map<Dict, Ref>;
  /** No page is left out. */
  isWhole: boolean;
  /** Other results are made beside this one, so a warning gives no count and stands for them all. */
  isSplit: boolean;
  warn: (message: string) => void;
}

/** Takes `name`, or the first of `name_2`, `name_3` and so on that is neither taken nor `reserved`. */
export function claimName(name: string, taken: Set<string>, reserved?: { has: (name: string) => boolean }): string {
  let free = name;
  for (let suffix = 2; taken.has(free) || (free !== name && reserved?.has(free)); suffix++) free = `${name}_${suffix}`;
  taken.add(free);
  return free;
}

/** Says which file an error is about. */
export const aboutFile = (name: string, error: unknown): unknown =>
  error instanceof OperationError ? new OperationError(`${name}: ${error.message}`, { option: error.option }) : error;

/** Objects are read as they are copied, so any step may find damage. */
export function naming<T>(name: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw name === undefined ? error : aboutFile(name, error);
  }
}
