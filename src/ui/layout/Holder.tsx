import { createRenderEffect } from 'solid-js';

/**
 * Holds elements that may move to another holder. Solid's own insertion throws when a node that it placed has gone to
 * another parent. An element that is in its place is left alone, so that it keeps the focus.
 */
export function Holder(props: { items: Element[]; class?: string }) {
  function fill(holder: HTMLElement) {
    const { items } = props;
    for (const child of [...holder.children]) if (!items.includes(child)) child.remove();
    items.forEach((item, index) => {
      if (holder.children[index] !== item) holder.insertBefore(item, holder.children[index] ?? null);
    });
  }
  return <div ref={(holder) => createRenderEffect(() => fill(holder))} class={`contents ${props.class ?? ''}`} />;
}
