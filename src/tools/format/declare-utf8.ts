const XML = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([^"']+)/;
const HTML = /(<meta\s[^<>]*charset\s*=\s*["']?)([\w-]+)/i;

/** A result is UTF-8, which a reader would misread while the document declares another charset. */
export function declareUtf8(text: string, language: 'xml' | 'html', warn: (message: string) => void): string {
  return text.replace(language === 'xml' ? XML : HTML, (whole, start: string, charset: string) => {
    const readsAlike = /^utf-?8$/i.test(charset) || (!/^(utf|ucs|unicode)/i.test(charset) && !/[^\0-\x7f]/.test(text));
    if (readsAlike) return whole;
    warn(`The result is UTF-8, so it now declares that in place of ${charset}.`);
    return `${start}UTF-8`;
  });
}
