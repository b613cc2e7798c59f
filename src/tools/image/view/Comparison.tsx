import Grip from 'lucide-solid/icons/chevrons-left-right';
import { createEffect, createMemo, createSignal, on, Show } from 'solid-js';
import { formatSize } from '~/engine/wording';
import { imageFormats } from '~/formats/image/encode';
import { describeSize } from '~/formats/image/raster';
import { Segmented } from '~/ui/controls/Segmented';
import { createObjectUrl } from '~/ui/files/create-object-url';
import { createJob } from '~/ui/jobs/create-job';
import { pause } from '~/ui/jobs/pause';
import type { CompressOptions } from '../compress';
import { isReshaped } from '../geometry';
import type { CompressedFile } from '../tasks';
import { imageTasks } from './create-batch';

const STAGGER_MS = 50;

const ZOOMS = [
  { value: 'fit', label: 'Fit' },
  { value: '1', label: '1:1' },
  { value: '2', label: '2:1' },
];

interface ComparisonProps {
  original: File;
  options: CompressOptions;
  result: CompressedFile | undefined;
  isReadable: boolean;
}

/** The original and the result, one over the other, with a divider to drag. Zoomed in, the picture scrolls under it. */
export function Comparison(props: ComparisonProps) {
  let viewport: HTMLDivElement | undefined;
  let frame: HTMLDivElement | undefined;
  const [divider, setDivider] = createSignal(50);
  const [zoom, setZoom] = createSignal('fit');
  const [scrolled, setScrolled] = createSignal(0);

  // An SVG at a blob: address would run with this app's origin if it were opened in a tab. Untyped, it is not shown.
  const [unshown, setUnshown] = createSignal<File>();
  // The first result comes while the workers hold every core. Loading both pictures at once would stall the page.
  const [hasShownResult, setShownResult] = createSignal(false);
  const original = createMemo(() =>
    props.isReadable && hasShownResult() && unshown() !== props.original ? props.original : undefined,
  );
  const noteResult = () => void pause(STAGGER_MS).then(() => setShownResult(true));
  const isRedrawn = createMemo((was: boolean) => props.result?.isRedrawn ?? (was || isReshaped(props.options)), false);
  const redrawing = createJob(
    () => (props.result?.isRedrawn ? { file: props.original, options: props.options } : undefined),
    imageTasks.drawUncompressed,
  );
  const redrawn = () => (redrawing.state() === 'done' ? redrawing.result() : undefined);
  const before = createObjectUrl(() => (isRedrawn() ? redrawn() : original()?.slice()));
  const after = createObjectUrl(() => props.result?.blob);

  // The last size stays while the next result is made, so that a zoomed view keeps its place.
  const [size, setSize] = createSignal({ width: 0, height: 0 });
  createEffect(() => props.result && setSize(props.result.size));
  const stage = () => {
    const factor = Number(zoom());
    return factor ? { width: `${size().width * factor}px`, height: `${size().height * factor}px` } : {};
  };
  createEffect(
    on(zoom, () => {
      const { scrollWidth = 0, scrollHeight = 0, clientWidth = 0, clientHeight = 0 } = viewport ?? {};
      viewport?.scrollTo((scrollWidth - clientWidth) / 2, (scrollHeight - clientHeight) / 2);
    }),
  );

  function drag(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (!frame || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, width } = frame.getBoundingClientRect();
    setDivider(Math.min(100, Math.max(0, (100 * (event.clientX - left)) / width)));
  }

  function step(event: KeyboardEvent) {
    const next = { ArrowLeft: divider() - 5, ArrowRight: divider() + 5, Home: 0, End: 100 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    setDivider(Math.min(100, Math.max(0, next)));
  }

  const Layer = (layer: { url: string | undefined; label: string; onLoad?: () => void; onError: () => void }) => (
    <Show when={layer.url}>
      <img
        src={layer.url}
        alt={layer.label}
        decoding="async"
        draggable={false}
        class="absolute inset-0 size-full object-contain"
        style={zoom() === 'fit' ? {} : { 'image-rendering': 'pixelated' }}
        onLoad={layer.onLoad}
        onError={layer.onError}
      />
    </Show>
  );
  const cut = () => `calc(${scrolled()}px + ${divider()}cqw)`;

  return (
    <>
      <div
        ref={(element) => (frame = element)}
        class="@container relative min-h-0 grow basis-0 overflow-hidden select-none"
      >
        <div
          ref={(element) => (viewport = element)}
          role="group"
          aria-label="Before and after"
          tabIndex={0}
          class="checkerboard absolute inset-0 overflow-auto -outline-offset-2"
          onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollLeft)}
        >
          <div class="relative min-h-full min-w-full" style={stage()}>
            <div class="absolute inset-0" style={{ 'clip-path': `inset(0 calc(100% - ${cut()}) 0 0)` }}>
              <Layer url={before()} label="Before" onError={() => setUnshown(props.original)} />
            </div>
            <div class="absolute inset-0" style={{ 'clip-path': before() && `inset(0 0 0 ${cut()})` }}>
              <Layer url={after()} label="After" onLoad={noteResult} onError={noteResult} />
            </div>
          </div>
        </div>
        <Show when={before()}>
          <div
            role="slider"
            tabIndex={0}
            aria-label="Divider between before and after"
            aria-valuenow={Math.round(divider())}
            class="absolute inset-y-0 grid w-8 -translate-x-1/2 cursor-col-resize touch-none place-items-center"
            style={{ left: `${divider()}%` }}
            onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
            onPointerMove={drag}
            onKeyDown={step}
          >
            <span class="absolute h-full w-0.5 bg-primary" />
            <span class="relative grid size-7 place-items-center rounded-full bg-primary text-white">
              <Grip />
            </span>
          </div>
        </Show>
      </div>
      <div class="flex shrink-0 items-center justify-between gap-2 border-t px-3 py-1.5 text-xs text-muted">
        <p class="flex-1">
          <span class="block font-medium text-ink">Before · {formatSize(props.original.size)}</span>
          {props.result ? describeSize(props.result.sizeBefore) : '…'}
        </p>
        <Segmented label="Zoom" choices={ZOOMS} value={zoom()} onChange={setZoom} />
        <p class="flex-1 text-right">
          <span class="block font-medium text-ink">
            After{props.result && ` · ${formatSize(props.result.blob.size)}`}
          </span>
          {props.result ? `${describeSize(props.result.size)} ${imageFormats[props.result.format].label}` : '…'}
        </p>
      </div>
    </>
  );
}
