/** As `openssl enc` spells them, but for the last two. CryptoJS gives RC4 a longer key than OpenSSL does. */
export const SALTED_CIPHERS = [
  'aes-256-cbc',
  'aes-256-ctr',
  'aes-256-cfb',
  'aes-256-ofb',
  'aes-256-ecb',
  'aes-192-cbc',
  'aes-192-ctr',
  'aes-192-cfb',
  'aes-192-ofb',
  'aes-192-ecb',
  'aes-128-cbc',
  'aes-128-ctr',
  'aes-128-cfb',
  'aes-128-ofb',
  'aes-128-ecb',
  'chacha20',
  'des-ede3-cbc',
  'des-ede3-ecb',
  'des-ede-cbc',
  'des-cbc',
  'des-ecb',
  'rc4',
  'cryptojs-rc4',
  'cryptojs-rc4drop',
] as const;

export type CipherName = (typeof SALTED_CIPHERS)[number];
