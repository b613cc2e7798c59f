import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['base58', 'base85', 'binary', 'morse', 'punycode', 'quoted-printable', 'rot13', 'unicode'],
  presets: [
    { title: 'Text to hex', params: { op: 'hex-encode' } },
    { title: 'Hex to text', params: { op: 'hex-decode' } },
    { title: 'HTML escape', params: { op: 'html-encode' } },
    { title: 'HTML unescape', params: { op: 'html-decode' } },
    { title: 'JSON string unescape', params: { op: 'json-string-decode' } },
    { title: 'Text to character codes', params: { op: 'charcode-encode' }, keywords: ['ascii codes'] },
    { title: 'Character codes to text', params: { op: 'charcode-decode' } },
    { title: 'C string escape', params: { op: 'c-string-encode' } },
    { title: 'Python string unescape', params: { op: 'python-string-decode' } },
    { title: 'Shell quote', params: { op: 'shell-string-encode' } },
    { title: 'Hex dump', params: { op: 'hexdump' } },
  ],
});
