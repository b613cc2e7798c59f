import Heart from 'lucide-solid/icons/heart';
import { onMount } from 'solid-js';
import { isFavorite, toggleFavorite } from '~/storage/favorites';
import type { Tool } from '~/ui/catalog/tool';
import { IconButton } from '~/ui/controls/Button';

/** On the home page a card moves as it becomes a favorite. Its new button takes the focus that the old one had. */
let pressedByKey: string | undefined;

export function FavoriteButton(props: { tool: Tool; class?: string }) {
  let button: HTMLButtonElement | undefined;
  onMount(() => {
    if (pressedByKey !== props.tool.id) return;
    pressedByKey = undefined;
    if (document.activeElement === document.body) button?.focus();
  });

  return (
    <IconButton
      ref={(element) => (button = element)}
      icon={Heart}
      label={isFavorite(props.tool.id) ? 'Remove from favorites' : 'Add to favorites'}
      aria-description={props.tool.title}
      class={`${props.class ?? ''} ${isFavorite(props.tool.id) ? 'text-pink *:fill-current' : 'text-faint'}`}
      onBlur={({ relatedTarget }) => relatedTarget && (pressedByKey = undefined)}
      onClick={({ detail }) => {
        pressedByKey = detail === 0 ? props.tool.id : undefined;
        toggleFavorite(props.tool.id);
      }}
    />
  );
}
