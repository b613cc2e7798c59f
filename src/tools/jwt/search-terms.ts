import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['json web token', 'bearer', 'jws', 'jwe', 'jwks', 'oauth', 'oidc', 'claims', 'verify'],
  presets: [
    { title: 'Sign a JWT', params: { op: 'jwt-sign' } },
    { title: 'Decrypt a JWT', params: { op: 'jwt-decrypt' } },
  ],
});
