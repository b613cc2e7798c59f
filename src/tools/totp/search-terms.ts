import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['totp', 'otp', '2fa', 'mfa', 'authenticator', 'otpauth'],
});
