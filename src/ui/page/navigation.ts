import type { Params } from './page-context';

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

let pending: { toolId: string; handoff: Handoff } | undefined;

export function toolHref(toolId: string, params: Params = {}): string {
  const query = new URLSearchParams(params).toString();
  return `#/tool/${toolId}${query && '?'}${query}`;
}

/** Read from the address itself: pages keep it current with `replaceState`, which the router does not hear. */
export function currentParams(): Params {
  return Object.fromEntries(new URLSearchParams(/\?(.*)/s.exec(location.hash)?.[1]));
}

/** Goes to an address, and opens it afresh even if it is the current one. */
export function navigate(href: string): void {
  if (location.hash !== href) location.hash = href;
  else dispatchEvent(new HashChangeEvent('hashchange', { oldURL: location.href, newURL: location.href }));
}

export function openTool(toolId: string, handoff: Handoff = {}): void {
  pending = { toolId, handoff };
  navigate(toolHref(toolId));
}

export function takeHandoff(toolId: string): Handoff | undefined {
  const taken = pending;
  pending = undefined;
  return taken?.toolId === toolId ? taken.handoff : undefined;
}
