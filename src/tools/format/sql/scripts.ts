// The parts of a script that a client reads, not the server. They end at a line break, so they must stay lines.

/** SQL Server's GO, SQL*Plus's "/", MySQL's DELIMITER and psql's commands. */
const ANYWHERE = String.raw`(?:go(?: \d+)?(?:[ \t]+--.*)?|/|delimiter .*|\\\w.*)[ \t]*(?=\r?\n|$)`;

export const CLIENT_LINE = new RegExp(ANYWHERE, 'iy');

/** The commands of sqlite3, sqlcmd and SQL*Plus, which could be SQL if they stood inside a statement or assigned. */
export const CLIENT_COMMAND =
  /(?!.*:=)(?:[.:@]|(?:prompt|rem|spool|whenever|set (?:serveroutput|define|echo|feedback|heading|linesize|pagesize|verify))\b).*/iy;

/** As pg_dump writes a table: rows of raw text follow the statement, up to a line with `\.`. */
export const COPY_WITH_ROWS = /copy\s[^;]{0,10000}?\sfrom\s+stdin\b[^;]*;[ \t]*\r?\n.*?(?:(?<=\n)\\\.|$)/isy;

export const countClientLines = (sql: string) => sql.match(new RegExp(`^[ \\t]*${ANYWHERE}`, 'gim'))?.length ?? 0;
