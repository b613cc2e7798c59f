import type { Claim } from '../data/data-format';
import type { Probe } from '../data/probe';

const YAML_LINE = /^(---|%YAML|%TAG|[-?](\s|$)|("[^"]*"|'[^']*'|[^\s,;"][^,;\t]*):(\s|$))/;

export function claim({ first, lines, rawLines, isMultiline }: Probe, isNamed: boolean): Claim | undefined {
  // Both are stronger than the claim of JSON with a mistake. A template then gets the error that explains it.
  const isTemplate =
    /^\{(%|\{(?!\s*"))/.test(first) && lines.some((line) => YAML_LINE.test(line) || line.includes('}}'));
  if (isTemplate || (isNamed && /^[[{]/.test(first))) return { strength: 0.81, confidence: 0 };

  const margin = (rawLines[0] ?? '').search(/\S/);
  const outer = lines.filter((line, index) => rawLines[index]?.search(/\S/) === margin && !/^\{[{%]/.test(line));
  const isYaml = YAML_LINE.test(first) && outer.filter((line) => YAML_LINE.test(line)).length * 2 >= outer.length;
  return isYaml ? { strength: 0.4, confidence: isMultiline ? 0.6 : 0 } : undefined;
}
