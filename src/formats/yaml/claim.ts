import type { Claim } from '../data/data-format';
import type { Probe } from '../data/probe';

const YAML_LINE = /^(---|%YAML|%TAG|[-?](\s|$)|("[^"]*"|'[^']*'|[^\s,;"][^,;\t]*):(\s|$))/;

export function claim({ first, lines, rawLines, isMultiline }: Probe): Claim | undefined {
  const margin = (rawLines[0] ?? '').search(/\S/);
  const outer = lines.filter((_, index) => rawLines[index]?.search(/\S/) === margin);
  const isYaml = YAML_LINE.test(first) && outer.filter((line) => YAML_LINE.test(line)).length * 2 >= outer.length;
  return isYaml ? { strength: 0.4, confidence: isMultiline ? 0.6 : 0 } : undefined;
}
