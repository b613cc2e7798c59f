// The parts of a script that a client reads, not the server. They end at a line break, so they must stay lines.

/** SQL Server's GO and SQL*Plus's "/", which count only alone on a line. */
export const BATCH_END = /(?:go(?:[ \t]+\d+)?(?:[ \t]+--.*)?|\/)(?=[ \t]*(?:[\r\n]|$))/iy;

/** As pg_dump writes a table: rows of raw text follow the statement, up to a line with `\.`. */
const ROWS = String.raw`[^\n]*\n[^]*?(?:(?<=\n)\\\.(?![^\r\n])|$)`;

/** What could be SQL if it stood inside a statement. */
export const CLIENT_COMMAND = new RegExp(
  [
    String.raw`copy\s[^;]{0,10000}?\sfrom\s+stdin\b[^;]{0,10000};${ROWS}`,
    String.raw`\\copy\s.{0,10000}?\sfrom\s+stdin\b${ROWS}`,
    // MySQL's client, and Hive's.
    String.raw`(?:delimiter|source|add (?:jar|file|archive)s?)[ \t]+(?!:=)\S.*`,
    String.raw`use[ \t]+[^\s;]+(?:[ \t]+--.*)?(?=[ \t]*[\r\n])`,
    // sqlite3, sqlcmd and SQL*Plus. With ":=" it is an assignment in PL/SQL.
    String.raw`(?:[.:@]|(?:prompt|rem|remark|spool|whenever|(?:un)?define|show errors|set (?:serveroutput|define|echo|feedback|heading|linesize|pagesize|verify|termout|timing))\b)(?!.{0,200}:=).*`,
  ].join('|'),
  'iy',
);

/** A command of psql or MySQL's client, which may follow SQL on its line. `\N` is MySQL's NULL. */
export const BACKSLASH_COMMAND = /\\(?!N\b)[a-zA-Z!?.].*/y;

/** What ends statements from here on, if this command sets that. */
export function delimiterSetBy(command: string): string | undefined {
  const [, , quoted, bare] = /^delimiter[ \t]+(?:(['"`])(.+?)\1|(\S+))/i.exec(command) ?? [];
  return quoted ?? bare;
}
