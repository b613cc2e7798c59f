import { findAddresses, type Found, type Selection } from './find';

interface Marks {
  dots: boolean;
  scheme: boolean;
  slashes: boolean;
  others: boolean;
}

const inCaseOf = (model: string, letters: string) => (model === model.toUpperCase() ? letters.toUpperCase() : letters);

/** Marks that are in brackets already stay as they are, so that defanging twice changes nothing. */
function disarm(address: string, kind: Found['kind'] | 'text', { dots, scheme, slashes, others }: Marks): string {
  let text = address;
  if (scheme) {
    text = text.replace(/(?<=h)tt(?=ps?(?::|%3a))|(?<=f)t(?=ps?:\/\/)/gi, (t) => inCaseOf(t, 'x').repeat(t.length));
  }
  if (others && kind === 'ipv6') text = text.replaceAll(':', '[:]');
  if (others && kind === 'email') text = text.replace('@', '[@]');
  if (dots) text = text.replace(/\[\.\]|\./g, '[.]');
  return slashes ? text.replace(/\[:\/\/\]|:\/\//g, '[://]') : text;
}

export function defang(text: string, options: Marks & { kind: Selection | 'text'; loose: boolean }): string {
  if (options.kind === 'text') return disarm(text, 'text', options);
  let result = '';
  let end = 0;
  for (const { kind, index, text: address } of findAddresses(text, options.kind, options.loose)) {
    result += text.slice(end, index) + disarm(address, kind, options);
    end = index + address.length;
  }
  return result + text.slice(end);
}

export function refang(defanged: string, { dots, scheme, slashes, others }: Marks): string {
  let text = defanged;
  if (dots) text = text.replace(/\[\.\]|(?<=\w)(?:\(\.\)|\{\.\}| ?\[dot\] ?|\(dot\)| \(dot\) |\{dot\})(?=\w)/gi, '.');
  if (slashes) text = text.replace(/\[:\/\/\]|\[:\]\/\//g, '://').replace(/(?<=\w)\[\/\]/g, '/');
  if (others)
    text = text.replace(/\[@\]|(?<=\w)(?: ?\[at\] ?|\(at\)| \(at\) |\(@\)|\{at\})(?=\w)/gi, '@').replaceAll('[:]', ':');
  if (!scheme) return text;
  // The first letter gives the case, since hXXp is a common spelling of http.
  return text.replace(/hxx(?=p)|fx(?=ps?\[?:)/gi, (start) => {
    const first = start.charAt(0);
    return first + inCaseOf(first, 't').repeat(start.length - 1);
  });
}
