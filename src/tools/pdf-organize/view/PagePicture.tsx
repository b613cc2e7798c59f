import { Show } from 'solid-js';
import { createObjectUrl } from '~/ui/files/create-object-url';

/** A page, turned, as large as fits in the rest of a flex column. */
export function PagePicture(props: { picture: Blob | undefined; turn: number; label?: string }) {
  const url = createObjectUrl(() => props.picture);
  const isSideways = () => props.turn % 180 !== 0;
  return (
    <div class="pointer-events-none relative min-h-0 w-full grow" style={{ 'container-type': 'size' }}>
      <Show
        when={url()}
        fallback={<div class="mx-auto h-full rounded-sm bg-hover" style={{ width: 'min(70cqh, 100%)' }} />}
      >
        <img
          src={url()}
          alt={props.label ?? ''}
          class="absolute rounded-sm border border-line-strong bg-white"
          style={{
            inset: '50% auto auto 50%',
            translate: '-50% -50%',
            rotate: `${props.turn}deg`,
            'max-width': isSideways() ? '100cqh' : '100cqw',
            'max-height': isSideways() ? '100cqw' : '100cqh',
          }}
        />
      </Show>
    </div>
  );
}
