import Link from 'lucide-solid/icons/link';
import { createComputed, createMemo, For } from 'solid-js';
import { resolveOptions } from '~/engine/options';
import { describeSize } from '~/formats/image/raster';
import { ColorOption } from '~/ui/color/ColorField';
import { Button } from '~/ui/controls/Button';
import { Labelled, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { copy } from '~/ui/files/clipboard';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { FieldGrid, GeneratorLayout } from '~/ui/layout/GeneratorLayout';
import { Scroller } from '~/ui/layout/Pane';
import { createOperationPage, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { InputFrame } from '~/ui/panes/InputFrame';
import { OutputPane } from '~/ui/panes/OutputPane';
import { engine } from '~/workers/tasks';
import { operations, placeholderImage } from '../operations';

const { options: declared } = placeholderImage;

const PRESETS = [
  { name: 'Open Graph', width: 1200, height: 630 },
  { name: 'YouTube', width: 1280, height: 720 },
  { name: 'Profile', width: 400, height: 400 },
  { name: 'Banner', width: 1920, height: 600 },
  { name: 'Full HD', width: 1920, height: 1080 },
  { name: 'Square post', width: 1080, height: 1080 },
  { name: 'Story', width: 1080, height: 1920 },
  { name: 'Cover', width: 1500, height: 500 },
  { name: 'App icon', width: 512, height: 512 },
  { name: 'Leaderboard', width: 728, height: 90 },
  { name: 'Rectangle', width: 300, height: 250 },
  { name: 'Thumbnail', width: 150, height: 150 },
  { name: 'Link ad', width: 1200, height: 628 },
  { name: 'Product', width: 800, height: 800 },
  { name: 'Card', width: 600, height: 400 },
  { name: 'Phone', width: 390, height: 844 },
  { name: 'Portrait', width: 600, height: 750 },
];

const SAMPLE = { width: 1200, height: 630, text: 'Spring collection', background: '#5b57e8' };

export default function PlaceholderView() {
  const state = createPageState(operationFields(operations));
  const page = createOperationPage(operations, state);
  const options = createMemo(() => resolveOptions(declared, page.config()));
  const invalid = () => page.job.failure()?.option;
  const apply = (config: typeof SAMPLE | { width: number; height: number }) => page.applyFix({ label: '', config });

  // Text that another tool sends becomes the caption.
  createComputed(() => {
    const sent = page.input();
    if (sent === '' || !state.isRestored()) return;
    page.setInput('');
    if (typeof sent === 'string') page.setOption('text', sent);
  });

  const dataUri = createJob(() => {
    const outcome = page.job.state() === 'done' ? page.job.result() : undefined;
    return outcome && { steps: [{ id: 'data-uri-encode' }], input: outcome.content };
  }, engine.runSteps);

  return (
    <>
      <Controls>
        <OptionForm options={{ format: declared.format }} config={page.config()} onChange={page.setOption} />
        <Button
          icon={Link}
          disabled={dataUri.state() !== 'done'}
          onClick={() => void copy(dataUri.result()?.content ?? '', 'Copied the data URI')}
        >
          Copy as data URI
        </Button>
      </Controls>
      <GeneratorLayout
        input={
          <InputFrame title="Size and text" onSample={() => apply(SAMPLE)}>
            <Scroller>
              <FieldGrid>
                <OptionForm
                  stacked
                  options={{ width: declared.width, height: declared.height }}
                  config={page.config()}
                  onChange={page.setOption}
                />
                <Labelled stacked label="Text" help={declared.text.help} class="col-span-2">
                  <TextField
                    label="Text"
                    value={options().text}
                    placeholder={describeSize(options())}
                    invalid={invalid() === 'text'}
                    onChange={(text) => page.setOption('text', text)}
                  />
                </Labelled>
              </FieldGrid>
              <div role="group" aria-label="Presets" class="grid grid-cols-3 gap-1.5 border-t p-3">
                <For each={PRESETS}>
                  {({ name, ...size }) => (
                    <Button
                      class="h-12 flex-col gap-0"
                      aria-pressed={options().width === size.width && options().height === size.height}
                      onClick={() => apply(size)}
                    >
                      {name} <span class="text-xs font-normal text-muted">{describeSize(size)}</span>
                    </Button>
                  )}
                </For>
              </div>
            </Scroller>
          </InputFrame>
        }
        style={
          <>
            <For each={['background', 'foreground'] as const}>
              {(name) => (
                <ColorOption
                  stacked
                  label={declared[name].label}
                  value={options()[name]}
                  placeholder={name === 'foreground' ? 'Automatic' : undefined}
                  onChange={(value) => page.setOption(name, value)}
                />
              )}
            </For>
            <OptionForm
              stacked
              options={{ fontSize: declared.fontSize }}
              config={page.config()}
              onChange={page.setOption}
            />
          </>
        }
        output={
          <OutputPane title="Image" job={page.job} fileStem={`placeholder-${options().width}x${options().height}`} />
        }
      />
    </>
  );
}
