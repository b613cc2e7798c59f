import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['prettier', 'beautify', 'minify', 'typescript', 'graphql', 'scss', 'html preview'],
  presets: ['HTML', 'CSS', 'JavaScript', 'XML', 'SQL', 'YAML'].map((name) => ({
    title: `Format ${name}`,
    params: { language: name.toLowerCase(), mode: 'format' },
  })),
});
