import Heart from 'lucide-solid/icons/heart';
import { isFavorite, toggleFavorite } from '~/storage/favorites';
import { IconButton } from '~/ui/Button';
import type { Tool } from '~/ui/tool';

export function FavoriteButton(props: { tool: Tool; class?: string }) {
  return (
    <IconButton
      icon={Heart}
      label={isFavorite(props.tool.id) ? 'Remove from favorites' : 'Add to favorites'}
      aria-description={props.tool.title}
      class={`${props.class ?? ''} ${isFavorite(props.tool.id) ? 'text-pink *:fill-current' : 'text-faint'}`}
      onClick={() => toggleFavorite(props.tool.id)}
    />
  );
}
