import { equalBytes } from '~/formats/crypto/compare';
import { CONTEXT, readDer, readSequence } from '~/formats/crypto/der';
import type { Item } from '~/formats/crypto/finder/item';

function namesOf({ der }: Item) {
  const signed = readDer(readSequence(der)[0]?.body);
  const [, , issuer, , subject] = signed.slice(signed[0]?.tag === CONTEXT ? 1 : 0);
  return { issuer: issuer?.whole ?? new Uint8Array(), subject: subject?.whole ?? new Uint8Array() };
}

/** A certificate and then each one's issuer, by name, as a TLS server has to send them; and the rest. */
export function orderChain(leaf: Item | undefined, certificates: readonly Item[]): { chain: Item[]; others: Item[] } {
  const named = certificates.map((item) => ({ item, ...namesOf(item) }));
  const chain: Item[] = [];
  for (let next = named.find(({ item }) => item === leaf); next;) {
    const { item, issuer } = next;
    chain.push(item);
    next = named.find((other) => equalBytes(other.subject, issuer) && !chain.includes(other.item));
  }
  return { chain, others: certificates.filter((item) => !chain.includes(item)) };
}
