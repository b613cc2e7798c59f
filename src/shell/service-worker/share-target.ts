import { RECEIVED_HASH } from './messages';

/** How long the worker is kept alive for the page to collect what was shared. */
const HOLD_MS = 60_000;

/** Held in memory, never in storage: what is shared may be a secret. */
let held: { value: string | File[]; release: () => void } | undefined;

function valueOf(form: FormData): string | File[] {
  const files = form.getAll('files').filter((entry) => entry instanceof File);
  if (files.some(({ name }) => name !== '')) return files;

  const [text = '', url = '', title = ''] = ['text', 'url', 'title']
    .map((name) => form.get(name))
    .map((entry) => (typeof entry === 'string' ? entry : ''));
  const parts = text.includes(url) ? [text] : [text, url];
  // Form encoding has turned every line break into CRLF.
  return (parts.filter(Boolean).join('\n') || title).replaceAll('\r\n', '\n');
}

/** Answers the share target's POST by sending the browser to the app, which then calls for `takeShared`. */
export async function receiveShare(event: FetchEvent, scope: string): Promise<Response> {
  const value = valueOf(await event.request.formData());
  event.waitUntil(
    new Promise<void>((release) => {
      const share = (held = { value, release });
      setTimeout(() => (held === share ? takeShared() : release()), HOLD_MS);
    }),
  );
  return Response.redirect(scope + RECEIVED_HASH, 303);
}

export function takeShared(): string | File[] | undefined {
  const share = held;
  held = undefined;
  share?.release();
  return share?.value;
}
