import Crop from 'lucide-solid/icons/crop';
import RotateCcw from 'lucide-solid/icons/rotate-ccw';
import RotateCw from 'lucide-solid/icons/rotate-cw';
import FlipHorizontal from 'lucide-solid/icons/carets-to-axis-dashed-vertical';
import FlipVertical from 'lucide-solid/icons/carets-to-axis-dashed-horizontal';
import { createSignal, Show } from 'solid-js';
import { describeSize } from '~/formats/image/raster';
import { Button, IconButton } from '~/ui/controls/Button';
import { type Edits, readBox } from '../geometry';
import { CropDialog } from './CropDialog';

interface EditBarProps {
  /** The picture that a crop is drawn on. */
  file: File | undefined;
  isShared: boolean;
  edits: Edits;
  onChange: (edits: Partial<Edits>) => void;
}

const NO_EDITS: Edits = { crop: '', rotate: '0', flip: 'none' };

const TURNS = ['0', '90', '180', '270'] as const;
/** Each is at the sum of its bits: 1 for horizontal, 2 for vertical. */
const FLIPS = ['none', 'horizontal', 'vertical', 'both'] as const;

function describe({ crop, rotate, flip }: Edits): string {
  const box = readBox(crop);
  const cropped = crop && `Cropped${box ? ` to ${describeSize(box)}` : ''}`;
  return [cropped, rotate !== '0' && `Rotated ${rotate}°`, flip !== 'none' && 'Flipped'].filter(Boolean).join(' · ');
}

export function EditBar(props: EditBarProps) {
  const [isCropping, setCropping] = createSignal(false);
  const flips = () => FLIPS.indexOf(props.edits.flip);
  const mirror = (bit: number) => props.onChange({ flip: FLIPS[flips() ^ bit] });

  function turn(quarters: number) {
    // The flip is made last, and in a mirror a turn goes the other way.
    const isMirrored = flips() === 1 || flips() === 2;
    props.onChange({ rotate: TURNS.at((TURNS.indexOf(props.edits.rotate) + (isMirrored ? -quarters : quarters)) % 4) });
  }

  return (
    <div role="group" aria-label="Edit" class="flex shrink-0 flex-wrap items-center gap-x-2 border-b px-1.5 py-1">
      <div class="flex items-center gap-0.5">
        <Button variant="ghost" icon={Crop} disabled={!props.file} onClick={() => setCropping(true)}>
          Crop
        </Button>
        <IconButton icon={RotateCcw} label="Rotate left" onClick={() => turn(-1)} />
        <IconButton icon={RotateCw} label="Rotate right" onClick={() => turn(1)} />
        <IconButton
          icon={FlipHorizontal}
          label="Flip horizontally"
          aria-pressed={(flips() & 1) > 0}
          onClick={() => mirror(1)}
        />
        <IconButton
          icon={FlipVertical}
          label="Flip vertically"
          aria-pressed={(flips() & 2) > 0}
          onClick={() => mirror(2)}
        />
      </div>
      <Show when={describe(props.edits)}>
        <div class="flex items-center gap-2 px-1.5 text-xs text-muted">
          {describe(props.edits)}
          <Button size="small" onClick={() => props.onChange(NO_EDITS)}>
            Reset
          </Button>
        </div>
      </Show>
      <Show when={isCropping() && props.file}>
        {(file) => (
          <CropDialog
            file={file()}
            crop={props.edits.crop}
            isShared={props.isShared}
            onClose={() => setCropping(false)}
            onApply={(crop) => {
              props.onChange({ crop });
              setCropping(false);
            }}
          />
        )}
      </Show>
    </div>
  );
}
