import { RECEIVED_HASH } from './messages';

/** How long the worker is kept alive for the page to collect what was shared. */
const HOLD_MS = 60_000;

/** Held in memory, never in storage: what is shared may be a secret. */
let held: { value: string | File[]; release: () => void } | undefined;

const SHARE_TARGET = {
  action: './share',
  method: 'POST',
  enctype: 'multipart/form-data',
  params: { title: 'title', text: 'text', url: 'url', files: [{ name: 'files', accept: ['*/*'] }] },
};

/** Only the worker's own copy of the manifest has the target, since without a worker a share would be posted to the host. */
export async function withShareTarget(manifest: Response): Promise<Response> {
  const members: unknown = await manifest.json();
  return Response.json(Object.assign({ share_target: SHARE_TARGET }, members), {
    headers: { 'Content-Type': 'application/manifest+json' },
  });
}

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
