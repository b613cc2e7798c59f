import { type LanguageId, languageOfFile } from './languages';

/** A guess reads only this much, so its cost does not grow with the input. */
export const GUESSED_BYTES = 4000;

const LEADING_COMMENTS = /^(?:\s|\/\*.*?\*\/|<!--.*?-->|(?:\/\/|-- |#!)[^\n]*)*/s;
const LEADING_TEMPLATE_TAGS = /^(?:(?:\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}|<%.*?%>)\s*)+/s;
const HTML_START =
  /^<(!doctype html|html|head|body|div|span|p|a|ul|ol|li|table|tr|form|nav|main|header|footer|section|article|h[1-6]|script|style|template|button|input|label|select|img|meta|link|pre|b|i|em|strong)[\s/>]/i;
const SQL_START =
  /^\(?(select\b(?!\s*[{,:.])|insert\s+(into|ignore|or)|update\s+\S+\s+(\w+\s+)?set|delete\s+from|with\s+(recursive\s+)?\w+[^{;]*?\bas\s*\(|(create|alter|drop|truncate)\s+\w+\s+[^{]|merge\s+into|begin\s*(;|tran)|declare\s+@|grant\s|explain\s|(use|set)\s+[\w@]+[^{\n]*;)/i;
const GRAPHQL_START =
  /^(#.*\s+)*((query|mutation|subscription)\b[^={]*[({]|fragment \w+ on |(extend )?(type|input) \w+[^=\n]*\{|schema\s*\{|scalar \w|\{\s*\w+\s*[({\w}])/;
const SCRIPT =
  /^\s*(import\s*[\w{*"']|export\s|(const|let|var)\s+[\w${[]|(async\s+)?function\b|class\s+\w+.*\{|(if|for|while)\s*\(|interface\s+\w|enum\s+\w|type\s+\w+.*=|["']use strict|[!(]+function)|=>|^[\w$.]+\(.*\);?$|^[\w$.]+\s*=[^=]/m;
const TYPES =
  /\b(interface|enum)\s+\w+.*\{|\btype\s+\w+.*=|[\w)?]:\s*(string|number|boolean|void|unknown|any)\b|\bas const\b/;
const STYLE_RULE =
  /^(@(import|charset|use|layer|tailwind)\b|[$@][\w-]+\s*:[^\n]*;|[^{};=]*(\[[^\]]*\][^{};=]*)*\{[^:=]*[\w-]\s*:)/;
const MARKDOWN = /^(#{1,6} \S|```|> \S|\d+\. \S|\* \S|\|.*\|$|={3,}$)|\]\([^)\s]+\)|\*\*\w/m;
const YAML_START = /^(#.*\s+)*(---|%YAML|(- +)?[\w"'./-]+:(\s|$))/;

export function guessStyles(source: string): 'css' | 'scss' | 'less' {
  const text = source.slice(0, GUESSED_BYTES).replace(/\/\*.*?(\*\/|$)/gs, '');
  if (/^\s*\$[\w-]+\s*:|@(mixin|include|use|extend)\b/m.test(text)) return 'scss';
  if (/^\s*@(?!page\b)[\w-]+\s*:|^\s*\.[\w-]+(\(.*\))?;|&:extend\(/m.test(text)) return 'less';
  return /^\s*\/\//m.test(text) ? 'scss' : 'css';
}

/** By a file's extension, or else by how the text starts. Nothing where it looks like none of the languages. */
export function guessLanguage(text: string, fileName = ''): LanguageId | undefined {
  const named = languageOfFile(fileName);
  if (named) return named;

  const whole = text.slice(0, GUESSED_BYTES).replaceAll('\r', '');
  const head = whole.replace(LEADING_COMMENTS, '').replace(LEADING_TEMPLATE_TAGS, '');
  if (/^<(\?php|%)/.test(whole.trimStart()) && !head.startsWith('<?xml') && !YAML_START.test(head)) return 'html';
  if (head.startsWith('<')) return HTML_START.test(head) && !/^<(?!html)[^>]*xmlns/.test(head) ? 'html' : 'xml';
  if (/^(\{\s*("[^"\n]*"\s*:|\})|\[\s*([[\]{"\d-]|true|false|null))/.test(head) && !/^\[[^\]]*\]\(/.test(head))
    return 'json';
  if (SQL_START.test(head)) return 'sql';
  if (GRAPHQL_START.test(head) && !/=>|;/.test(head)) return 'graphql';
  if (/^```/m.test(head) || (head.startsWith('---') && /\n---\n+#+ /.test(head))) return 'markdown';
  if (YAML_START.test(head) && !/[;{]$/m.test(head)) return 'yaml';
  if (/^#{1,6} /.test(head)) return 'markdown';

  const startsScript = SCRIPT.test(head.split(/[\n{]/, 1).join() + '{');
  if (!startsScript && STYLE_RULE.test(head)) return guessStyles(whole);
  if (startsScript || SCRIPT.test(head)) return TYPES.test(head) ? 'ts' : 'js';
  if (MARKDOWN.test(head)) return 'markdown';
  return head.startsWith('- ') ? 'yaml' : undefined;
}
