import ipaddr from 'ipaddr.js';

/** IPv4 comes before IPv6. A port or a prefix length may follow the address. */
export function leadingAddress(line: string): bigint | undefined {
  const [, four, six] = /^(?:(\d+\.\d+\.\d+\.\d+)|\[?([\da-f]*:[\da-f:.]+))/i.exec(line.trimStart()) ?? [];
  const bytes = four?.split('.').map(Number) ?? (six && ipaddr.IPv6.isValid(six) && ipaddr.parse(six).toByteArray());
  if (!bytes || bytes.some((byte) => byte > 255)) return undefined;
  return bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 1n);
}
