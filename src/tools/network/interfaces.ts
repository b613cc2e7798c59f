const V4 = String.raw`\d{1,3}(?:\.\d{1,3}){3}(?!\.?\d)`;
const V6 = String.raw`[\da-f]{0,4}:[\da-f:.]{1,44}`;
const ZONE = String.raw`(?:%[\w.-]+)?`;

/** None depends on line breaks, which a one-line field drops, and labels may be in any language. */
const FORMS = [
  // `ip addr`, and `ifconfig` on Linux, macOS, the BSDs and Solaris. A peer or a broadcast address may precede the mask.
  String.raw`\binet\s+(?:\p{L}+: ?)?(?<address>${V4})(?:/(?<mask>\d+)|(?:\s+(?:-->\s|(?:Bcast|P-[tz]-P):)${V4})?\s+(?:netmask\s+|M\p{L}+:)(?<long>${V4}|(?:0x)?[\da-f]{8}))?`,
  String.raw`\binet6\s+(?:addr: ?)?(?<address>${V6})${ZONE}(?:/(?<mask>\d+)|(?:\s+-->\s\S+)?\s+prefixlen\s+(?<long>\d+))?`,
  // `ipconfig`, whose mask is the next value. It gives no prefix for IPv6.
  String.raw`\bIP(?:v4)?\b[^:\n]{0,60}:\s*(?<address>${V4})(?:[^:]{0,100}:\s*(?<long>255(?:\.\d{1,3}){3}))?`,
  String.raw`\bIPv6\b[^:\n]{0,60}:\s+(?<address>${V6})`,
  // `ip -brief addr`.
  String.raw`(?<=\b(?:UP|DOWN|UNKNOWN)\s{1,20}(?:[\da-f:.]{2,45}/\d{1,3} ){0,8})(?<address>${V4}|${V6})/(?<mask>\d+)`,
].map((form) => new RegExp(form, 'giu'));

function dotted(mask: string): string {
  const digits = /^(?:0x)?([\da-f]{8})$/i.exec(mask)?.[1];
  return digits ? Array.from(digits.matchAll(/../g), ([pair]) => parseInt(pair, 16)).join('.') : mask;
}

/** Loopback and link-local addresses are on every machine, and seldom what is meant. */
function rankOf(range: string): number {
  if (/^(127\.|::1(\/|$))/.test(range)) return 3;
  return /^(169\.254\.|fe80:)/i.test(range) ? 2 : Number(range.includes(':'));
}

/** Each address in the output of `ip addr`, `ifconfig` or `ipconfig`, with its prefix or mask. The likeliest is first. */
export function findInterfaceRanges(text: string): string[] {
  const ranges = FORMS.flatMap((form) => [...text.matchAll(form)])
    .sort((a, b) => a.index - b.index)
    .map(({ groups }) => {
      const [address = '', mask] = [groups?.address, groups?.mask ?? groups?.long];
      return mask ? `${address}/${dotted(mask)}` : address;
    });
  return [...new Set(ranges)].sort((a, b) => rankOf(a) - rankOf(b));
}
