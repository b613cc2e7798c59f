/** Bytes 0x80 to 0xFF of two DOS code pages, which the WHATWG standard leaves out, and of one that Node does. */
const CODE_PAGES = new Map([
  [
    'cp437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
      '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ],
  [
    'cp850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
      '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ],
  [
    'iso-8859-16',
    String.fromCharCode(...Array.from({ length: 0x20 }, (_, index) => 0x80 + index)) +
      '\xa0ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
  ],
]);

/** The name of a code page that is kept here, from any of its usual labels: `IBM850`, `cp-850`, `850`. */
export function codePageName(label: string): string | undefined {
  const name = label
    .trim()
    .toLowerCase()
    .replace(/^(?:cp|ibm|dos|oem)?[-_ ]?(?=\d+$)/, 'cp');
  return CODE_PAGES.has(name) ? name : undefined;
}

/** Nothing if the label names no code page that is kept here. */
export function decodeCodePage(bytes: Uint8Array, label: string): string | undefined {
  const high = CODE_PAGES.get(codePageName(label) ?? '');
  if (high === undefined) return undefined;
  const units = new DataView(new ArrayBuffer(bytes.length * 2));
  bytes.forEach((byte, index) => units.setUint16(index * 2, byte < 0x80 ? byte : high.charCodeAt(byte - 0x80), true));
  return new TextDecoder('utf-16le').decode(units);
}
