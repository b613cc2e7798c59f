import { favoriteIds, recentIds } from '~/storage/favorites';
import { findTool, tools } from '~/tools/tool-registry';
import type { Category } from '~/ui/catalog/categories';
import type { Tool } from '~/ui/catalog/tool';
import { fuzzySearch } from '~/ui/lists/fuzzy-search';

const toTools = (ids: string[]) => ids.flatMap((id) => findTool(id) ?? []);

export const favoriteTools = () => toTools(favoriteIds());
export const recentTools = (count: number) => toTools(recentIds()).slice(0, count);
export const toolsIn = (category: Category) => tools.filter((tool) => tool.category === category.id);

/** A tool is also found by the names of its presets. */
export function searchTools(query: string): Tool[] {
  return fuzzySearch(query, tools, ({ id, title, keywords, purpose, presets = [] }) => ({
    title,
    keywords: [id, ...keywords, ...presets.map((preset) => preset.title)],
    description: purpose,
  }));
}
