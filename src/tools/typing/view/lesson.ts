/** Each character is an element on the page, so a lesson is kept to a few minutes of typing. */
export const MOST_LESSON_CHARACTERS = 3000;

export interface Line {
  /** Shown before the line, and not typed: its indentation. */
  indent: string;
  /** Its keys, as a range of the lesson's. A blank line has none. */
  start: number;
  end: number;
}

export interface Lesson {
  /** The code points to type, with a line feed between lines. */
  keys: string[];
  lines: Line[];
  isCut: boolean;
}

/** Indentation, trailing space and blank lines are not typed. Other space, such as a tab, is typed as a space. */
export function makeLesson(source: string): Lesson {
  const whole = source.trimEnd();
  const code = whole
    .slice(0, MOST_LESSON_CHARACTERS)
    .replace(/[\ud800-\udbff]$/, '')
    .normalize()
    .trimEnd();
  const texts = code.split(/\r\n?|\n/);
  const keys: string[] = [];

  const lines = texts
    .slice(
      Math.max(
        0,
        texts.findIndex((text) => text.trim()),
      ),
    )
    .map((text, index, all) => {
      const start = keys.length;
      const body = text.trim().replace(/\s/g, ' ');
      if (body) keys.push(...body, ...(index < all.length - 1 ? ['\n'] : []));
      return { indent: body ? text.slice(0, text.search(/\S/)) : '', start, end: keys.length };
    });
  return { keys, lines, isCut: whole.length > MOST_LESSON_CHARACTERS };
}
