// Text that reaches the database unchanged, also through its command-line client.
import { encodeUtf8 } from '~/engine/bytes';
import { encodeHex } from '../hex/hex';
import { type Dialect, quoteText } from './statements';

const MYSQL_ESCAPES: Record<string, string> = { '\0': '\\0', '\r': '\\r', '\x1a': '\\Z', '\\': '\\\\', "'": "''" };
/** T-SQL drops a backslash with the line break after it, and sqlcmd acts on `$(name)` and on lines, even in a string. */
const UNSAFE_IN_SQL_SERVER = /[\0\r\n]|\$\(/;

/** The sqlite3 shell reads CRLF as LF, so a mark stands between the two until the text is stored. */
function keepingReturns(text: string): string {
  return `replace(${quoteText(text.replaceAll('\r', '\r~'), 'standard')}, '\r~', '\r')`;
}

function utf16Hex(text: string): string {
  const units = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) units.setUint16(index * 2, text.charCodeAt(index), true);
  return encodeHex(new Uint8Array(units.buffer));
}

export const holdsNul = (dialect: Dialect) => dialect !== 'standard' && dialect !== 'postgresql';

export function scriptText(text: string, dialect: Dialect): string {
  if (dialect === 'mysql') return `'${text.replace(/[\0\r\x1a\\']/g, (mark) => MYSQL_ESCAPES[mark] ?? mark)}'`;
  if (dialect === 'sqlserver') {
    return UNSAFE_IN_SQL_SERVER.test(text) ? `CAST(0x${utf16Hex(text)} AS NVARCHAR(MAX))` : quoteText(text, dialect);
  }
  if (dialect === 'postgresql') {
    // An escape string means the same whether or not standard_conforming_strings is on.
    if (!/[\\\r]/.test(text)) return quoteText(text, dialect);
    return `E${quoteText(text.replaceAll('\\', '\\\\').replaceAll('\r', '\\r'), dialect)}`;
  }
  if (text.includes('\0')) return `CAST(X'${encodeHex(encodeUtf8(text))}' AS TEXT)`;
  return text.includes('\r\n') ? keepingReturns(text) : quoteText(text, dialect);
}
