import { quote } from '~/engine/wording';
import { Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { radixInteger, type RichData, type RichObject, Special, specialFloat } from '../data/rich-data';
import { isJsonNumber } from '../data/text-values';
import { markBare, RETYPED } from './spellings';
import { resolveIn11 } from './version-1-1';

/** Less than the shared limit, because the yaml package spends several stack frames on each level. */
export const YAML_NESTING = 400;

export interface YamlReading {
  version: '1.2' | '1.1';
  /** Keeps tags and spellings, for the YAML writer. */
  isRewrite?: boolean;
  /** The caller has the option `yamlVersion`, so a warning may offer it. */
  offersVersion?: boolean;
}

export const TYPED_KEY = 'Keys that are not text became text';

// The core schema, YAML 1.2.2 section 10.3.2.
const WORD = /^(?:|~|null|Null|NULL|true|True|TRUE|false|False|FALSE)$/;
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(\.\d*)?([eE][-+]?\d+)?$/;
const RADIX = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
/** The commonest numbers, which both versions read alike. */
const SHARED_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

const READ_AS_1_1 = [{ label: 'Read as YAML 1.1', config: { yamlVersion: '1.1' } }];

const mayBeNumber = (text: string) => text.charCodeAt(0) <= 0x39;

/** Whether the core schema reads this unquoted text as something other than text. */
export function isTyped(text: string): boolean {
  return WORD.test(text) || (mayBeNumber(text) && (DECIMAL.test(text) || RADIX.test(text) || NOT_FINITE.test(text)));
}

/** The value of unquoted text in YAML 1.2. A number changes its spelling only where JSON's syntax demands it. */
function resolveIn12(text: string, losses: Losses): RichData {
  if (text.length <= 5 && WORD.test(text)) return /^t/i.test(text) ? true : /^f/i.test(text) ? false : null;
  if (!mayBeNumber(text)) return text;
  if (isJsonNumber(text)) return new DataNumber(text);
  if (RADIX.test(text)) return radixInteger(text, losses);
  if (NOT_FINITE.test(text)) return specialFloat(text);

  const [, sign, whole, fraction = '', exponent = ''] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = whole.replace(/^0+/, '') || '0';
  if (sign === '+' || digits.length < whole.length) {
    losses.add('A number lost its leading zeros or plus sign (quote it to keep it as text)');
  }
  return new DataNumber((sign === '-' ? sign : '') + digits + (fraction === '.' ? '.0' : fraction) + exponent);
}

const show = (value: RichData) =>
  value instanceof DataNumber ? value.spelling.slice(0, 40) : typeof value === 'boolean' ? String(value) : 'text';

/** Gives unquoted text its value in one version of YAML, and tells where the other version differs. */
export class PlainScalars {
  /** Each kind of difference is explained once, by its first example. */
  private readonly differences = new Map<string, string>();

  constructor(
    private readonly losses: Losses,
    readonly reading: YamlReading = { version: '1.2' },
  ) {}

  value(text: string): RichData {
    if (text.length > 5 && !mayBeNumber(text)) return text;
    if (this.reading.isRewrite && text !== '') return RETYPED.test(text) ? new Special('plain', text) : text;
    if (WORD.test(text) || NOT_FINITE.test(text) || SHARED_NUMBER.test(text)) return resolveIn12(text, this.losses);

    const old = resolveIn11(text);
    if (this.reading.version === '1.1') {
      if (typeof old === 'boolean' && text.length === 1)
        this.losses.add('y and n became booleans, but Ansible keeps them as text');
      if (old instanceof DataNumber && /^[-+]?0[\dbx_]|:/.test(text) && !/^[-+]?0[\d_]*\./.test(text)) {
        this.losses.add('An octal, hexadecimal, binary or base-60 number was written in decimal');
      }
      return old;
    }
    if (old === text && !isTyped(text)) return text;
    const current = resolveIn12(text, new Losses());
    // Numbers such as 089, which PyYAML keeps as text, already get the warning that says to quote them.
    if (show(old) === show(current) || (old === text && /^[-+]?0\d/.test(text))) return resolveIn12(text, this.losses);
    this.warnOfVersion(text, old, current);
    return current;
  }

  /** A key keeps its spelling, whatever type it has. */
  key(object: RichObject, text: string): void {
    if (!this.reading.isRewrite) {
      if (isTyped(text) || (this.reading.version === '1.1' && resolveIn11(text) !== text)) this.losses.add(TYPED_KEY);
    } else if (RETYPED.test(text)) markBare(object, text);
  }

  /** The offer of YAML 1.1, for a caller that can take it. */
  get offers() {
    return this.reading.offersVersion ? READ_AS_1_1 : undefined;
  }

  private warnOfVersion(text: string, old: RichData, current: RichData): void {
    const isOctal = old instanceof DataNumber && current instanceof DataNumber;
    const kind = `${typeof old} ${typeof current}`;
    let what = this.differences.get(kind);
    if (!what) {
      // Each follows the standard in part: Kubernetes has no base 60 and reads 1e3, and Ansible keeps y and n as text.
      const isWord = typeof old === 'boolean';
      const users =
        isWord && text.length === 1 ? 'Kubernetes' : isWord || isOctal ? 'Kubernetes and Ansible' : 'Ansible';
      const reason = isOctal ? ', since leading zeros make it octal' : '';
      what = `${quote(text)} was read as ${show(current)}, but YAML 1.1, as in ${users}, reads it as ${show(old)}${reason}`;
      this.differences.set(kind, what);
    }
    this.losses.add(what, this.offers);
  }
}
