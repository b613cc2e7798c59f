import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({ keywords: ['docker-compose', 'composerize', 'podman', 'container'] });
