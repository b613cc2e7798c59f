import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['protocol buffers', 'protoc', 'grpc'],
});
