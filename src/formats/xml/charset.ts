/**
 * The charset that an XML declaration names, given a file's first bytes: for an operation's `charset` hook.
 * A declaration that can be read as ASCII is not in UTF-16, whatever it says, as in files that .NET writes.
 */
export function declaredCharset(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 256));
  const charset = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1]?.toLowerCase();
  return charset && !/^(utf-?(16|32)|unicode|ucs)/.test(charset) ? charset : undefined;
}
