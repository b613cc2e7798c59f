import type { Tool, ToolDeclaration } from '~/ui/catalog/tool';

const declarations = import.meta.glob<ToolDeclaration>('./*/tool.ts', { eager: true, import: 'default' });

export const tools: readonly Tool[] = Object.entries(declarations)
  .map(([path, declaration]) => ({ ...declaration, id: path.split('/')[1] ?? path }))
  .sort((a, b) => Number(b.featured ?? false) - Number(a.featured ?? false) || a.title.localeCompare(b.title, 'en'));

export function findTool(id: string | undefined): Tool | undefined {
  return tools.find((tool) => tool.id === id);
}
