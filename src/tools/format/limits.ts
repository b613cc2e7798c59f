/** The formatters and minifiers build syntax trees of up to a hundred times the size of the code. */
export const MOST_CODE_BYTES = 5_000_000;
export const MOST_MARKDOWN_BYTES = 1_000_000;
export const MOST_SQL_BYTES = 1_000_000;
export const MOST_XML_BYTES = 100_000_000;
