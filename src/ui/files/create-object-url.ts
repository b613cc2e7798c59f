import { type Accessor, createMemo, onCleanup } from 'solid-js';

/** A picture that is scrolled away as it appears may still be loading, and would fail with an error. */
const REVOKE_AFTER_MS = 5000;

/** An address for a blob, revoked soon after the blob changes or the owner ends. */
export function createObjectUrl(blob: Accessor<Blob | undefined>): Accessor<string | undefined> {
  const current = createMemo(blob);
  const url = createMemo(() => {
    const source = current();
    if (!source) return undefined;
    const address = URL.createObjectURL(source);
    onCleanup(() => setTimeout(() => URL.revokeObjectURL(address), REVOKE_AFTER_MS));
    return address;
  });
  return url;
}
