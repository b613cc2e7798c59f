import { type Arguments, type Translation, unsupported } from './arguments';
import { INDENTS } from './data';

const MUST_PARSE = 'Code that does not parse is an error here.';
const layout = (by: string) => `The layout is ${by}, so spaces and line breaks differ. ${MUST_PARSE}`;

function readIndent(args: Arguments): string {
  const given = args.escaped('Indent string', '\t');
  const indent = INDENTS.get(given);
  if (!indent) throw unsupported('Indent string', given);
  return indent;
}

function onlyShows(argumentCount: number): Translation {
  return (args) => {
    args.pass(argumentCount);
    args.differs('It hands its input on unchanged, so it was left out.');
    return [];
  };
}

/** CyberChef's beautifiers and minifiers. */
export const code: Record<string, Translation> = {
  'XML Beautify'(args) {
    args.differs(layout("Toolroll's, which leaves mixed content as it is"));
    return [{ id: 'xml-format', config: { indent: readIndent(args) } }];
  },
  'XML Minify'(args) {
    args.differs(`Space inside a tag, in mixed content and under xml:space may differ. ${MUST_PARSE}`);
    return [{ id: 'xml-minify', config: { keepComments: args.boolean('Preserve comments', false) } }];
  },
  'SQL Beautify'(args) {
    args.differs('The dialect is detected here, where CyberChef takes all SQL for MySQL, so the layout may differ.');
    return [{ id: 'sql-format', config: { indent: readIndent(args) } }];
  },
  'SQL Minify'(args) {
    args.differs('Comments are removed here, space inside strings is kept, and space around signs may differ.');
    return [{ id: 'sql-minify' }];
  },
  'CSS Beautify'(args) {
    args.differs(layout("Prettier's"));
    return [{ id: 'css-format', config: { indent: readIndent(args) } }];
  },
  'CSS Minify'(args) {
    args.differs(`More space goes here, and numbers and colours are shortened. ${MUST_PARSE}`);
    return [{ id: 'css-minify', config: { keepComments: args.boolean('Preserve comments', false) } }];
  },
  'JavaScript Beautify'(args) {
    const indent = readIndent(args);
    const singleQuote = args.choice('Quotes', { Auto: true, Single: true, Double: false });
    args.boolean('Semicolons before closing braces', true);
    args.boolean('Include comments', true);
    args.differs(
      layout("Prettier's"),
      'Comments and the escapes in strings always stay, and a semicolon ends each statement.',
    );
    return [{ id: 'js-format', config: { indent, singleQuote } }];
  },
  'JavaScript Minify'(args) {
    args.differs('Another version of Terser may choose other names and shortenings, and licence comments may differ.');
    return [{ id: 'js-minify' }];
  },
  'Generic Code Beautify'(args) {
    // Recipes mostly use it on PowerShell and VBScript, where it would end the run.
    args.differs(
      "It became a disabled step, which takes only JavaScript and TypeScript. Enable it for Prettier's layout.",
    );
    return [{ id: 'js-format', config: { indent: '4' }, disabled: true }];
  },
  'Render Markdown'(args) {
    args.pass(3);
    args.differs(
      "The result is GitHub-flavoured HTML, with links made of addresses, and without CyberChef's wrapper, colours or new tabs. A next step gets the HTML, not its text.",
    );
    return [{ id: 'markdown-to-html' }];
  },
  'Syntax highlighter': onlyShows(1),
  Sleep: onlyShows(1),
};
