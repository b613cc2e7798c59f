/** What a word near a token says that it is. A `login` word speaks of an account, whose secret is often close by. */
export type Clue = 'secret' | 'login' | 'id';

const WORDS: Record<Clue, string> = {
  secret: `pass password passwd passphrase passcode pwd pw secret token credential cred auth authenticate authentication
    authorization bearer key apikey hmac webhook hook oauth cleartext vault`,
  login: `login logon user username account admin root sasl client driver api bot connect tenant`,
  id: `id uid msgid uuid guid oid sid cid clsid identifier hash hashed sha md blake digest checksum sum crc commit rev revision
    ref etag nonce integrity public pub pubkey publishable fingerprint thumbprint signature sig signed version trace span
    traceparent request req correlation transaction tx txn cursor next prev page continuation marker idempotency hex
    address challenge accessor boundary index tree parent merge blob gist image container layer build cache serial
    ciphertext encrypted decrypt decode iv modulus cert certificate rsa ecdsa ed nistp job event message order object
    avatar thumbnail checkout ray lease arn jti flow reference verification`,
};

const CLUES = new Map<string, Clue>();
for (const clue of ['secret', 'login', 'id'] as const) {
  for (const word of WORDS[clue].split(/\s+/)) CLUES.set(word, clue).set(`${word}s`, clue);
}

/** Such a key or token opens nothing. */
const QUALIFIES =
  /^(?:public|pub|publishable|page|next|continuation|pagination|sync|idempotency|cache|primary|partition|row|object|host|site|socket|gpg|pgp|recv|max|total|prompt|completion)$/;

/** The clues in a text, in order. */
export function cluesIn(text: string): Clue[] {
  const words = (text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());
  return words.flatMap((word, index) => {
    const clue = CLUES.get(word) ?? (/passw|(?:secret|token|auth)$/.test(word) ? 'secret' : undefined);
    return clue === 'secret' && QUALIFIES.test(words[index - 1] ?? '') ? 'id' : (clue ?? []);
  });
}
