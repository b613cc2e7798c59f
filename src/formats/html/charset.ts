/** The legacy charset that a page's `<meta>` names. */
export function metaCharset(_options: unknown, head: Uint8Array): string | undefined {
  const charset = /<meta\s[^>]*charset\s*=\s*["']?([\w-]+)/i.exec(String.fromCharCode(...head))?.[1];
  return charset && !/^utf/i.test(charset) ? charset : undefined;
}
