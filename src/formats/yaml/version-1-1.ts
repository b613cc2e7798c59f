// The types of YAML 1.1 (yaml.org/type), in the forms that PyYAML takes. Timestamps stay text.
import { DataNumber } from '../data/model';
import type { Scalar } from '../data/rich-data';

const TRUE = /^(?:y|Y|yes|Yes|YES|on|On|ON)$/;
const FALSE = /^(?:n|N|no|No|NO|off|Off|OFF)$/;
const RADIX = /^0(?:b_*[01][01_]*|x_*[\da-fA-F][\da-fA-F_]*)$/;
const OCTAL = /^0[0-7_]+$/;
const INTEGER = /^(?:0|[1-9][\d_]*)$/;
const FLOAT = /^(?=\.?\d)([\d_]*)\.([\d_]*)([eE][-+]\d+)?$/;
const BASE_60 = /^(?=[1-9]|.*\.)(\d[\d_]*(?::[0-5]?\d){1,100})(\.[\d_]*)?$/;

const digitsOf = (text: string) => text.replaceAll('_', '');

function magnitude(text: string): string | undefined {
  if (INTEGER.test(text)) return digitsOf(text);
  if (OCTAL.test(text)) return String(BigInt(`0o${digitsOf(text)}`));
  if (RADIX.test(text)) return String(BigInt(digitsOf(text)));

  const [, whole, fraction = '', exponent = ''] = FLOAT.exec(text) ?? [];
  if (whole !== undefined)
    return `${digitsOf(whole).replace(/^0+/, '') || '0'}.${digitsOf(fraction) || '0'}${exponent}`;

  const [, places, rest] = BASE_60.exec(text) ?? [];
  if (places === undefined) return undefined;
  const total = digitsOf(places)
    .split(':')
    .reduce((sum, place) => sum * 60n + BigInt(place), 0n);
  return rest ? `${total}.${digitsOf(rest.slice(1)) || '0'}` : String(total);
}

/** The value of unquoted text, apart from null, true, false and the infinities, on which both versions agree. */
export function resolveIn11(text: string): Scalar {
  if (text.length <= 3 && (TRUE.test(text) || FALSE.test(text))) return TRUE.test(text);
  if (!/^[-+]?[\d.]/.test(text)) return text;
  const spelling = magnitude(text.replace(/^[-+]/, ''));
  return spelling === undefined ? text : new DataNumber(text.startsWith('-') ? `-${spelling}` : spelling);
}
