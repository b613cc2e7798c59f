import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['pem', 'jwk', 'ssh', 'pkcs12', 'p12', 'rsa', 'csr'],
  presets: [
    { title: 'Open a PFX', params: { op: 'pkcs12-extract' } },
    { title: 'Make a self-signed certificate or CSR', params: { op: 'certificate-create' } },
  ],
});
