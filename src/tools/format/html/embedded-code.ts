import { type Attribute, valueOf } from './tokens';

/** The language of what a `<script>` or `<style>` holds. Nothing for data, such as a template or a shader. */
export function languageIn(element: string, attributes: Attribute[]) {
  const type = (valueOf(attributes, 'type') ?? '').trim().toLowerCase();
  const lang = valueOf(attributes, 'lang') ?? '';
  if (element === 'style')
    return lang === 'scss' || lang === 'less' ? lang : /^(|(post)?css)$/.test(lang) ? 'css' : undefined;
  if (/json$|^(importmap|speculationrules)$/.test(type)) return 'json';
  if (/^tsx?$/.test(lang)) return 'ts';
  if (type === 'text/babel' || lang === 'jsx') return 'jsx';
  return /^(|module|(text|application)\/(java|ecma)script)$/.test(type) ? 'js' : undefined;
}

/** A policy that names code by its hash blocks it after any change. */
export const pinsCode = (html: string) => /content-security-policy/i.test(html) && /'sha(256|384|512)-/.test(html);

export const CODE_IS_PINNED = 'Scripts and styles were left as they are, because the page’s policy holds their hashes.';
