import { createSignal, For } from 'solid-js';
import { describeSize, type Size } from '~/formats/image/raster';
import { createObjectUrl } from '~/ui/files/create-object-url';
import { dragBox, type Grip, moveBox, type Point } from '../crop-box';
import type { Box } from '../geometry';

interface CropAreaProps {
  preview: Blob;
  picture: Size;
  box: Box;
  shape: Size | undefined;
  onChange: (box: Box) => void;
}

const GRIPS: Grip[] = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => ({ x, y }))).filter(({ x, y }) => x || y);
const CURSORS = ['nwse', 'ns', 'nesw', 'ew', 'ew', 'nesw', 'ns', 'nwse'];
const LAST_CORNER: Grip = { x: 1, y: 1 };
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** A press that moves less than this, in pixels of the screen, is a click. */
const LEAST_DRAG = 3;
const KEY_STEPS = 100;

const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;

/** The picture, with a box to draw, move and resize on it. */
export function CropArea(props: CropAreaProps) {
  let area: HTMLDivElement | undefined;
  const url = createObjectUrl(() => props.preview);
  /** Without a grip, the box is moved. */
  const [drag, setDrag] = createSignal<{ from: Point; box: Box; grip?: Grip; hasMoved?: boolean }>();
  const isWhole = () => props.box.width === props.picture.width && props.box.height === props.picture.height;

  const change = (box: Box, grip: Grip | undefined, by: Point) =>
    props.onChange(grip ? dragBox(box, grip, by, props.picture, props.shape) : moveBox(box, by, props.picture));

  function grab(event: PointerEvent, box: Box, grip?: Grip) {
    if (event.button !== 0 || !event.isPrimary) return;
    event.stopPropagation();
    area?.setPointerCapture(event.pointerId);
    setDrag({ from: { x: event.clientX, y: event.clientY }, box, grip });
  }

  function startBox(event: PointerEvent & { currentTarget: HTMLElement }) {
    const { left, top, width } = event.currentTarget.getBoundingClientRect();
    const zoom = props.picture.width / width;
    const corner = { x: (event.clientX - left) * zoom, y: (event.clientY - top) * zoom };
    grab(event, moveBox({ x: 0, y: 0, width: 0, height: 0 }, corner, props.picture), LAST_CORNER);
  }

  function follow(event: PointerEvent & { currentTarget: HTMLElement }) {
    const held = drag();
    if (!held || !event.isPrimary) return;
    const [x, y] = [event.clientX - held.from.x, event.clientY - held.from.y];
    if (!held.hasMoved && Math.hypot(x, y) < LEAST_DRAG) return;
    setDrag({ ...held, hasMoved: true });
    const zoom = props.picture.width / event.currentTarget.getBoundingClientRect().width;
    change(held.box, held.grip, { x: x * zoom, y: y * zoom });
  }

  function step(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const length = event.altKey ? 1 : Math.ceil(Math.max(props.picture.width, props.picture.height) / KEY_STEPS);
    const grip = event.shiftKey ? { x: Math.abs(arrow.x), y: Math.abs(arrow.y) } : undefined;
    change(props.box, grip, { x: arrow.x * length, y: arrow.y * length });
  }

  const place = () => ({
    left: percent(props.box.x, props.picture.width),
    top: percent(props.box.y, props.picture.height),
    width: percent(props.box.width, props.picture.width),
    height: percent(props.box.height, props.picture.height),
  });

  return (
    <div
      ref={(element) => (area = element)}
      class="checkerboard relative mx-auto touch-none select-none"
      style={{
        'aspect-ratio': `${props.picture.width} / ${props.picture.height}`,
        width: `min(100%, ${(52 * props.picture.width) / props.picture.height}dvh)`,
        cursor: 'crosshair',
      }}
      onPointerDown={startBox}
      onPointerMove={follow}
      onLostPointerCapture={(event) => event.target === area && setDrag(undefined)}
    >
      <div class="pointer-events-none absolute inset-0 overflow-hidden">
        <img src={url()} alt="The upright picture" decoding="async" class="size-full" />
        <div class="absolute" style={{ ...place(), 'box-shadow': '0 0 0 100vmax rgb(0 0 0 / 55%)' }} />
      </div>
      <div
        role="application"
        tabIndex={0}
        aria-label="Crop box. Arrows move it, and with Shift resize it."
        class="absolute border"
        style={{ ...place(), 'border-color': 'white', cursor: isWhole() ? undefined : 'move' }}
        onPointerDown={(event) => isWhole() || grab(event, props.box)}
        onKeyDown={step}
      >
        <For each={GRIPS}>
          {(grip, index) => (
            <span
              class="absolute grid size-7 place-items-center"
              style={{
                left: percent(grip.x + 1, 2),
                top: percent(grip.y + 1, 2),
                // Mostly outside the box, so that a small one can still be moved.
                translate: `${-50 + 25 * grip.x}% ${-50 + 25 * grip.y}%`,
                cursor: `${CURSORS[index()]}-resize`,
              }}
              onPointerDown={(event) => grab(event, props.box, grip)}
            >
              <span
                class="size-2.5 rounded-sm bg-white ring ring-accent"
                style={{ translate: `${-7 * grip.x}px ${-7 * grip.y}px` }}
              />
            </span>
          )}
        </For>
      </div>
      <p role="status" class="sr-only">
        {drag() ? '' : `${describeSize(props.box)}, from ${props.box.x}, ${props.box.y}`}
      </p>
    </div>
  );
}
