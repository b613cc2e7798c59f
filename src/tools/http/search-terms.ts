import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['mime types', 'content-type', 'user-agent parser', 'basic auth generator', 'authorization header'],
});
