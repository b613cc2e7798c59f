import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['generator', 'secret', 'token', 'entropy', 'argon2', 'bcrypt', 'scrypt'],
  presets: [
    { title: 'Random bytes', params: { op: 'random-bytes' } },
    { title: 'bcrypt', params: { op: 'password-hash', algorithm: 'bcrypt' } },
    { title: 'Check a password hash', params: { op: 'password-verify' } },
    { title: 'Derive a key with PBKDF2 or HKDF', params: { op: 'derive-key' } },
  ],
});
