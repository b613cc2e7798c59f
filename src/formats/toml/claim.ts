import type { Claim } from '../data/data-format';
import { Losses } from '../data/losses';
import { faultLine, isSureOfSettings, type Probe } from '../data/probe';
import { readToml } from './read';

/** A list of tables, a long string, or an array or inline table that opens and ends as one. */
const ONLY_IN_TOML =
  /^\[\[|^[^=]*=\s*("""|'''|\[\s*(#|$)|\[\s*(["'\d[\]{+-]|true|false).*[\][,"'\d]\s*(#|$)|\{\s*(\}|$|[\w"'.-]+\s*=))/;
const QUOTED_VALUE = /^[^=]*=\s*["']/;
const BARE_TEXT = /^[\w. -]+=\s*(?!["'\s\d+-]|true|false|inf|nan)/;
/** All that INI would read as well, as text. */
const BARE_VALUE = /^\[[^[]|=\s*(true|false|[-+]?[\d.]+)$/;
const DOTTED_KEY = /^[\w-]+\.[\w.-]+\s*=/;

/** The first line that is not TOML, or 0. */
export const faultLineOf = ({ head }: Probe) => faultLine(() => readToml(head, new Losses()));

/** Whether text that is not TOML is closer to TOML with a mistake than to INI. */
function isMeantAsToml(lines: string[]): boolean {
  const signs = lines.filter((line) => ONLY_IN_TOML.test(line)).length;
  const others = lines.filter((line) => !ONLY_IN_TOML.test(line));
  const count = (pattern: RegExp) => others.filter((line) => pattern.test(line)).length;
  return signs > 0 && signs + count(QUOTED_VALUE) > count(BARE_TEXT);
}

export function claim(probe: Probe, isNamed: boolean): Claim | undefined {
  if (!probe.opensAsSettings) return undefined;
  const line = faultLineOf(probe);
  const isCut = !probe.isWhole && line >= probe.head.split('\n').length - 1;
  if (line !== 0 && !isCut && !isNamed && !isMeantAsToml(probe.lines)) return undefined;
  const rivals = [
    ...(probe.lines.every((text) => BARE_VALUE.test(text)) ? ['ini'] : []),
    ...(probe.lines.every((text) => DOTTED_KEY.test(text)) ? ['properties'] : []),
  ];
  return { strength: 0.65, confidence: isSureOfSettings(probe) ? 0.75 : 0, rivals };
}
