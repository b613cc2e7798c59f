import { createEffect, createSignal, Show } from 'solid-js';
import type { InertHtml } from '~/formats/html/inert';

/** Added to the page's own policy, which would still allow requests to this origin. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; form-action 'none'";
const SHELL = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">`;

const BASE_STYLE = `
  :where(a[data-href]) { color: LinkText; text-decoration: underline }
  :where([data-image]) { display: inline-block; padding: 0 0.5em; border: 1px dashed; border-radius: 4px; font-size: 0.85em }`;

interface HtmlPreviewProps {
  label: string;
  html: InertHtml;
  /** A style sheet for the page. Without one it is black on white, as in a browser. */
  css?: string;
  /** Called with the frame's document each time that it has been filled. */
  onShown?: (page: Document) => void;
}

function followClick(page: Document, event: Event): void {
  const path = event.composedPath();
  // The sandbox would refuse the form too, but with an error in the console.
  if (path.some((node) => 'type' in node && node.type === 'submit')) event.preventDefault();

  const link = [...page.querySelectorAll('a[data-href^="#"]')].find((one) => path.includes(one));
  const name = link?.getAttribute('data-href')?.slice(1);
  const target = [...page.querySelectorAll('[id]')].find(({ id }) => name === id || name === encodeURI(id));
  if (target) page.defaultView?.scrollBy(0, target.getBoundingClientRect().top);
}

/**
 * Shows users' HTML where it can neither run a script nor make a request. Three things see to that: `makeInert`,
 * a sandbox without scripts, forms or navigation, and a policy that loads nothing. It fills a flex column.
 */
export function HtmlPreview(props: HtmlPreviewProps) {
  const [page, setPage] = createSignal<Document>();
  // No selector matches a frame that has the focus.
  const [isTabbedTo, setTabbedTo] = createSignal(false);

  function adopt(frame: HTMLIFrameElement) {
    const loaded = frame.contentDocument;
    // A frame is blank for a moment before it gets its source, and has no policy of its own until then.
    if (loaded?.URL !== 'about:srcdoc') return;
    loaded.addEventListener('click', (event) => followClick(loaded, event));
    loaded.addEventListener('keyup', ({ key }) => key === 'Tab' && setTabbedTo(true));
    loaded.defaultView?.addEventListener('blur', () => setTabbedTo(false));
    setPage(loaded);
  }

  // The content is replaced in place, so that typing neither flickers nor loses the scroll position.
  createEffect(() => {
    const shown = page();
    if (!shown) return;
    const { scrollTop } = shown.documentElement;
    const parsed = new DOMParser().parseFromString(props.html.markup, 'text/html');
    const style = Object.assign(parsed.createElement('style'), { textContent: BASE_STYLE + (props.css ?? '') });
    parsed.head.prepend(style);
    shown.documentElement.replaceWith(parsed.documentElement);
    shown.documentElement.scrollTop = scrollTop;
    props.onShown?.(shown);
  });

  return (
    <>
      <iframe
        title={props.label}
        // The same origin lets this page fill the frame. Nothing inside can use it, since nothing there runs.
        sandbox="allow-same-origin"
        srcdoc={SHELL}
        class="min-h-0 w-full grow -outline-offset-2"
        classList={{ 'bg-white scheme-light': props.css === undefined, 'outline-2 outline-accent': isTabbedTo() }}
        onLoad={(event) => adopt(event.currentTarget)}
      />
      <Show when={props.html.hasBlocked || props.html.isCut}>
        <p class="shrink-0 border-t px-3 py-1 text-xs text-muted">
          {props.html.isCut && 'The preview shows only the start. Copy and Download give it all. '}
          {props.html.hasBlocked &&
            'The preview loads nothing and runs nothing, so linked images, styles and scripts are left out.'}
        </p>
      </Show>
    </>
  );
}
