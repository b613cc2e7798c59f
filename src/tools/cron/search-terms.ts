import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['crontab', 'schedule', 'quartz', 'eventbridge', 'github actions', 'kubernetes', 'spring', 'jenkins'],
});
