import type { SearchTerms } from '~/ui/catalog/search-terms';

const declarations = import.meta.glob<SearchTerms>('./*/search-terms.ts', { eager: true, import: 'default' });

export function searchTermsOf(toolId: string): SearchTerms {
  return declarations[`./${toolId}/search-terms.ts`] ?? { keywords: [] };
}
