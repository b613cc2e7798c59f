import { toast } from '~/ui/feedback/toast';

/** Says what some text or files are, and offers the tools for them. It works over any page, and stores nothing. */
export function openPasteAnything(value: string | File[]): void {
  if (value.length === 0) return;
  import('./PasteDialog')
    .then(({ showPasteDialog }) => showPasteDialog(value))
    .catch(() => toast('This part of Toolroll could not be loaded. Reload the page.', { failed: true }));
}
