import { onCleanup } from 'solid-js';
import { toolHref } from './navigation';
import type { Params } from './page-context';

/** Keeps a page's options in the address, without adding to the history. Returns the function that writes them. */
export function createAddress(toolId: string): (params: Params) => void {
  /** The address that this page may rewrite. Any other means that the user is on the way elsewhere. */
  let own: string | undefined = location.hash;
  onCleanup(() => (own = undefined));

  return (params) => {
    const href = toolHref(toolId, params);
    if (location.hash !== own || href === own) return;
    try {
      history.replaceState(history.state, '', href);
      own = location.hash;
    } catch {
      // Safari refuses more than a hundred changes in ten seconds, as a slider makes. The next one catches up.
    }
  };
}
