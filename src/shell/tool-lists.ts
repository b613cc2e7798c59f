import { favoriteIds, recentIds } from '~/storage/favorites';
import { findTool, tools } from '~/tools/tool-registry';
import type { Category } from '~/ui/catalog/categories';

const toTools = (ids: string[]) => ids.flatMap((id) => findTool(id) ?? []);

export const favoriteTools = () => toTools(favoriteIds());
export const recentTools = (count: number) => toTools(recentIds()).slice(0, count);
export const toolsIn = (category: Category) => tools.filter((tool) => tool.category === category.id);
