import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['binary', 'hex', 'octal', 'decimal', 'radix', 'bitwise', 'shift', 'rotate', 'mask', "two's complement"],
});
