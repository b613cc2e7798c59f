import punycode from 'punycode.js';
import { quote } from '~/engine/wording';
import { faultAt } from '~/formats/text/text-fault';

const DNS_LABEL_LENGTH = 63;
/** Encoding a label takes quadratic time. */
const MOST_LABEL_LENGTH = 1000;

/** Changes each label of each domain name. In a URL or an email address, the rest stays as it is. */
function mapLabels(text: string, change: (label: string, at: number) => string): string {
  const address = /((?:[a-z][a-z\d+.-]{0,30}:\/\/)?(?:[^\s/?#@]*@)?)([^\s/?#:]*)(\S*)/gi;
  return text.replace(address, (_, before: string, host: string, after: string, start: number) => {
    const labels = host.replace(/[。．｡]/g, '.').replace(/[^.]+/g, (label, offset: number) => {
      const at = start + before.length + offset;
      if (label.length <= MOST_LABEL_LENGTH) return change(label, at);
      throw faultAt(text, at, `This label is over the limit of ${MOST_LABEL_LENGTH} characters.`);
    });
    return before + labels + after;
  });
}

const isAscii = (text: string) => /^[\0-\x7f]*$/.test(text);

export function encodeDomains(text: string, warn: (message: string) => void): string {
  return mapLabels(text, (label) => {
    if (isAscii(label)) return label;
    const mapped = label.normalize('NFKC').toLowerCase().normalize('NFC');
    if (mapped !== label)
      warn(`${quote(label)} was read as ${quote(mapped)}, as domain names are lower case and normalised.`);
    const encoded = isAscii(mapped) ? mapped : `xn--${punycode.encode(mapped)}`;
    if (encoded.length > DNS_LABEL_LENGTH)
      warn(`${quote(encoded)} is over the ${DNS_LABEL_LENGTH} characters that DNS allows.`);
    return encoded;
  });
}

export function decodeDomains(text: string): string {
  return mapLabels(text, (label, at) => {
    if (!/^xn--/i.test(label)) return label;
    try {
      const decoded = punycode.decode(label.slice(4).toLowerCase());
      if (!isAscii(decoded)) return decoded;
    } catch {
      // The library's messages name its own internals.
    }
    throw faultAt(text, at, `${quote(label)} is not valid Punycode.`);
  });
}
