/** Where Toolroll differs on purpose, for more than one group of operations. */
export const UTF8 =
  'Text is always UTF-8 here. CyberChef takes a letter such as é for one Latin-1 byte when all of the text fits Latin-1.';
export const STRICT = 'Characters that do not belong are an error here, where CyberChef drops them or guesses.';
export const NUMBERS = 'Numbers keep every digit and keys keep their order here. CyberChef rounds 9007199254740993.';
export const LINES =
  'LF, CRLF and CR all end a line here, and a final newline stays at the end. CyberChef counts an empty line after it.';
export const KEY_IS_SECRET = 'The key is now a secret option, so saved pipelines, files and links leave it out.';
export const REPORT =
  "The result is Toolroll's own report, mostly JSON, with other fields and wording. A later step that looks for CyberChef's must be changed.";
