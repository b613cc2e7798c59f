import type { Handoff, Params } from './page-context';

export type { Handoff };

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
  const sent = [handoff.input, ...(handoff.files ?? [])].filter((value) => value instanceof Blob);
  if (sent.length > 0) void import('~/workers/spilled-files').then(({ holdSpilled }) => holdSpilled(sent, true));
  navigate(toolHref(toolId));
}

export function takeHandoff(toolId: string): Handoff | undefined {
  const taken = pending;
  pending = undefined;
  return taken?.toolId === toolId ? taken.handoff : undefined;
}
