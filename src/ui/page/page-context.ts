import { createContext, useContext } from 'solid-js';
import type { Tool } from '../catalog/tool';

/** What may be written when a page's state is packed, for a draft or for a link. */
export interface Clearance {
  /** It is for this browser's draft, not for a link. */
  isDraft?: boolean;
  input: boolean;
  secrets: boolean;
  /** An input over this size is left out. */
  mostBytes: number;
  /** Hears of each value that is left out. */
  onOmit?: (reason: 'input' | 'secret' | 'size' | 'files') => void;
}

export type Params = Record<string, string>;

/** Values carried to a tool in memory, so that they never enter the address or the history. */
export interface Handoff {
  /** Becomes the page's `input` field. */
  input?: string | Blob;
  /** Becomes the `files` field of a page that takes a batch. */
  files?: File[];
  /** Other fields by name, each in its packed form. */
  fields?: Record<string, unknown>;
  /** Options, as an address would give them. */
  params?: Params;
  /** The same, from a sender that does not know the page: those that it lacks are passed over. */
  hints?: Params;
  /** It comes from a tool whose input is never stored, so the page that gets it stores nothing either. */
  sensitive?: boolean;
}

/** What the shell and the shared panes need from the open page's state. */
export interface Shareable {
  pack(clearance: Clearance): Promise<Record<string, unknown>>;
  params(): Params;
  /** Its field named `input`, if it has one. */
  input(): string | Blob | undefined;
  /** Takes a hand-off without opening afresh. Undo brings back an input that it replaces. */
  receive(handoff: Handoff): Promise<void>;
  /** Whether it came from a link, or from a tool whose input is secret, and so is not being saved. */
  scratch(): 'link' | 'sensitive' | undefined;
  /** Whether its input is a secret, which is never stored and enters a link only on a warned choice. */
  isSensitive(): boolean;
  /** Makes a scratch state the saved draft. */
  keep(): void;
  /** It holds what looks like a secret, which is kept out of the draft. */
  isWithholding(): boolean;
  saveAnyway(): void;
  /** Another tab has since written the draft. */
  isOvertaken(): boolean;
  takeOtherTabs(): void;
  /** What could not be restored from the address or the draft. */
  problems(): string[];
}

interface Page {
  tool: Tool;
  state: () => Shareable | undefined;
  register: (state: Shareable) => void;
}

export const PageContext = createContext<Page>();

export function usePage(): Page {
  const page = useContext(PageContext);
  if (!page) throw new Error('This component belongs inside a tool page.');
  return page;
}
