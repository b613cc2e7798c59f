import { type Accessor, createMemo, onCleanup } from 'solid-js';

/** An address for a blob, revoked when the blob changes or the owner ends. */
export function createObjectUrl(blob: Accessor<Blob | undefined>): Accessor<string | undefined> {
  const current = createMemo(blob);
  const url = createMemo(() => {
    const source = current();
    if (!source) return undefined;
    const address = URL.createObjectURL(source);
    onCleanup(() => URL.revokeObjectURL(address));
    return address;
  });
  return url;
}
