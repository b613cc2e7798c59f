import { createSignal, Show } from 'solid-js';
import { encodeUtf8 } from '~/engine/bytes';
import { encodeBase64 } from '~/formats/base64/base64';
import { createObjectUrl } from '../files/create-object-url';

interface PictureProps {
  /** A raster image, or the text of an SVG. */
  source: Blob | string;
  label: string;
  class?: string;
}

/**
 * A picture on a checkerboard. In an `img`, an SVG can neither run a script nor fetch. It gets a `data:` address,
 * since a `blob:` one opened in a new tab would run with this app's origin.
 */
export function Picture(props: PictureProps) {
  const [brokenUrl, setBrokenUrl] = createSignal<string>();
  const blobUrl = createObjectUrl(() => (typeof props.source === 'string' ? undefined : props.source));
  const url = () =>
    typeof props.source === 'string'
      ? `data:image/svg+xml;base64,${encodeBase64(encodeUtf8(props.source))}`
      : blobUrl();

  return (
    <div
      class={`checkerboard flex min-h-0 items-center justify-center overflow-hidden p-3 ${props.class ?? 'grow basis-0'}`}
    >
      <Show
        when={brokenUrl() !== url()}
        fallback={<p class="card px-3 py-2 text-muted">This browser cannot show this picture.</p>}
      >
        <img
          src={url()}
          alt={props.label}
          class="max-h-full max-w-full object-contain"
          onError={({ currentTarget }) => setBrokenUrl(currentTarget.src)}
        />
      </Show>
    </div>
  );
}
