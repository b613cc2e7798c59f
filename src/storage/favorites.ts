import { defineCollection } from './collection';
import { createRecords } from './create-records';

const favorites = defineCollection({ kind: 'favorite', version: 1, parse: () => true });
const recents = defineCollection({ kind: 'recent', version: 1, parse: () => true });
const favoriteRecords = createRecords(favorites);
const recentRecords = createRecords(recents);

/** Tool ids, in the order in which they were added. */
export const favoriteIds = () =>
  favoriteRecords()
    .map(({ id }) => id)
    .reverse();

/** Tool ids, the last used first. */
export const recentIds = () => recentRecords().map(({ id }) => id);

export const isFavorite = (toolId: string) => favoriteRecords().some(({ id }) => id === toolId);

export function toggleFavorite(toolId: string): void {
  void favorites.update(toolId, (current) => (current ? undefined : true));
}

export function recordVisit(toolId: string): void {
  void recents.put(toolId, true);
}
