import { declaredCharset } from '~/formats/xml/charset';

/** The charset that an XML declaration or an HTML `<meta>` names in a file's first bytes. */
export function markupCharset(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head).replace(/<!--.*?(-->|$)/gs, '');
  if (/^\s*<\?xml\s/.test(start)) return declaredCharset(head);
  const charset = /<meta\s[^>]*?charset\s*=\s*["']?([\w.:-]+)/i.exec(start)?.[1]?.toLowerCase();
  return charset?.startsWith('utf') ? undefined : charset;
}
