import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['lnav', 'syslog', 'nginx', 'logfmt', 'stack trace', 'analyzer'],
});
