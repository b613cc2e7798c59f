/** Where Toolroll differs on purpose, for more than one group of operations. */
export const UTF8 =
  'Text is always UTF-8 here. CyberChef takes a letter such as é for one Latin-1 byte when all of the text fits Latin-1.';
export const STRICT = 'Characters that do not belong are an error here, where CyberChef drops them or guesses.';
export const NUMBERS = 'Numbers keep every digit and keys keep their order here. CyberChef rounds 9007199254740993.';
export const LINES =
  'LF, CRLF and CR all end a line here, and a final newline stays at the end. CyberChef counts an empty line after it.';
