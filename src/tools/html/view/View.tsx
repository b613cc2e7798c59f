import { toastWithUndo } from '~/ui/feedback/toast';
import { EDITABLE_BYTES } from '~/engine/outcome';
import { createOperationPage } from '~/ui/page/create-operation-page';
import { StandardPage } from '~/ui/page/StandardPage';
import { operations } from '../operations';
import { richTextOf } from './rich-paste';

const LABELS = { 'html-to-markdown': 'Markdown', 'html-to-jsx': 'JSX' };

export default function HtmlView() {
  const page = createOperationPage(operations);

  /** Rich text is a document of its own, so it replaces the input. */
  function takeRichText(event: ClipboardEvent) {
    const { target } = event;
    const isForInput = target instanceof Element && target.closest('[data-pane=input]') && !target.matches('input');
    const html = isForInput ? richTextOf(event.clipboardData) : undefined;
    if (html === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    const before = page.input();
    page.setInput(html.length > EDITABLE_BYTES ? new Blob([html]) : html);
    toastWithUndo('Rich text pasted as HTML', () => page.setInput(before));
  }

  return (
    <div class="contents" ref={(element) => element.addEventListener('paste', takeRichText, true)}>
      <StandardPage
        page={page}
        labels={LABELS}
        placeholder="Paste HTML, or rich text from Google Docs, Word, Confluence or a web page"
      />
    </div>
  );
}
