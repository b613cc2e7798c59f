import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['sso', 'samlresponse', 'samlrequest', 'assertion', 'tracer', 'idp', 'ws-federation'],
});
