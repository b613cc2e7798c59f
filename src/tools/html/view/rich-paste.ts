/** Markup that was copied as text, as from an editor, whose HTML is only the colours of that text. */
const SOURCE = /^\s*<[a-z!?]/i;

/** The HTML of a paste that is rich text. Nothing where its plain text is what is meant. */
export function richTextOf(transfer: DataTransfer | null): string | undefined {
  if (!transfer?.types.includes('text/html')) return undefined;
  const plain = transfer.getData('text/plain');
  if (SOURCE.test(plain) || transfer.types.includes('vscode-editor-data')) return undefined;
  return transfer.getData('text/html') || undefined;
}
