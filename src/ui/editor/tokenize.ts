import { classHighlighter, highlightCode, highlightTree } from '@lezer/highlight';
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

/** Where each run of one style starts, in order, and that style's classes. */
export interface Styles {
  starts: number[];
  classes: string[];
}

/** Each call works for this many milliseconds at most, and the last one gives the styles. */
export type Styling = (milliseconds: number) => Styles | undefined;

/** Highlighting for a text that may take longer to parse than the page can spare at once. */
export async function loadStyler(format: Format): Promise<((text: string) => Styling) | undefined> {
  const language = await loadLanguage(format);
  if (!language) return undefined;
  return (text) => {
    const parse = language.parser.startParse(text);
    return (milliseconds) => {
      const end = performance.now() + milliseconds;
      let tree = parse.advance();
      while (!tree && performance.now() < end) tree = parse.advance();
      if (!tree) return undefined;
      const styles: Styles = { starts: [], classes: [] };
      highlightTree(tree, classHighlighter, (from, to, classes) => {
        styles.starts.push(from, to);
        styles.classes.push(classes, '');
      });
      return styles;
    };
  };
}
