import { classHighlighter, highlightCode } from '@lezer/highlight';
import type { Format } from '~/engine/formats';
import { loadLanguage } from './languages';

export type Tokenizer = (text: string) => [text: string, classes: string][];

/** Highlighting for short text outside an editor. */
export async function loadTokenizer(format: Format): Promise<Tokenizer | undefined> {
  const language = await loadLanguage(format);
  if (!language) return undefined;
  return (text) => {
    const tokens: ReturnType<Tokenizer> = [];
    const add = (part: string, classes = '') => tokens.push([part, classes]);
    highlightCode(text, language.parser.parse(text), classHighlighter, add, () => add('\n'));
    return tokens;
  };
}
