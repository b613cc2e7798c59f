import type { Claim } from '../data/data-format';
import { mayBeProperties, type Probe } from '../data/probe';
import { faultLineOf } from '../toml/claim';

const INI_LINE = /^\s*([;#]|\[.*\]\s*$|[\w.[\]-]+\s*[=:]|$)/;

/** INI has no specification, so it takes the settings that no stricter format claims. */
export function claim(probe: Probe): Claim | undefined {
  const { lines, isMultiline, opensAsSettings } = probe;
  if (!opensAsSettings) return undefined;
  const count = (pattern: RegExp) => lines.filter((line) => pattern.test(line)).length;
  const hasTomlText = count(/^[^=]*=\s"/) * 2 >= Math.max(1, count(/=/));
  return {
    strength: 0.5,
    confidence: isMultiline && lines.slice(0, 30).every((line) => INI_LINE.test(line)) ? 0.7 : 0,
    rivals: mayBeProperties(probe) ? ['properties'] : [],
    doubt: hasTomlText ? `The input was read as INI, because line ${faultLineOf(probe)} is not TOML.` : undefined,
  };
}
