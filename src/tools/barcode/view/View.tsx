import { createMemo, For } from 'solid-js';
import { resolveOptions } from '~/engine/options';
import { ColorOption } from '~/ui/color/ColorField';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { Controls } from '~/ui/layout/Controls';
import { GeneratorLayout } from '~/ui/layout/GeneratorLayout';
import { createOperationPage } from '~/ui/page/create-operation-page';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { barcodeEncode, operations } from '../operations';
import type { BarcodeOptions } from '../options';

const { options: declared } = barcodeEncode;

const GUIDES: Record<BarcodeOptions['type'], { sample: string; takes: string }> = {
  code128: { sample: 'PALLET-1042', takes: 'Any ASCII text' },
  code39: { sample: 'BIN A-17', takes: 'Capitals, digits, spaces and - . $ / + %' },
  ean13: { sample: '400638133393', takes: '12 digits, or 13 with the check digit' },
  ean8: { sample: '9638507', takes: '7 digits, or 8 with the check digit' },
  upca: { sample: '03600029145', takes: '11 digits, or 12 with the check digit' },
  datamatrix: { sample: 'Lot 77-B, best before 2031-05', takes: 'Any text, up to about 1,500 bytes' },
  pdf417: { sample: 'Order 1042: two crates of oranges for pier 7', takes: 'Any text, up to about 1,000 bytes' },
};

export default function BarcodeView() {
  const page = createOperationPage(operations);
  const options = createMemo(() => resolveOptions(declared, page.config()));
  const guide = () => GUIDES[options().type];

  function chooseType(type: BarcodeOptions['type']) {
    // Someone who is trying the samples gets the next one, and not an error.
    if (page.input() === guide().sample) page.setInput(GUIDES[type].sample);
    page.setOption('type', type);
  }

  return (
    <>
      <Controls>
        <Segmented label="Type" choices={declared.type.choices} value={options().type} onChange={chooseType} />
        <OptionForm options={{ format: declared.format }} config={page.config()} onChange={page.setOption} />
      </Controls>
      <GeneratorLayout
        input={
          <InputPane
            title="Value"
            value={page.input()}
            onChange={page.setInput}
            placeholder={guide().takes}
            failure={page.job.failure()}
            onSample={() => page.setInput(guide().sample)}
          />
        }
        style={
          <>
            <For each={['foreground', 'background'] as const}>
              {(name) => (
                <ColorOption
                  stacked
                  label={declared[name].label}
                  value={options()[name]}
                  onChange={(value) => page.setOption(name, value)}
                />
              )}
            </For>
            <OptionForm
              stacked
              options={declared}
              omit={['type', 'format', 'foreground', 'background']}
              config={page.config()}
              onChange={page.setOption}
            />
          </>
        }
        output={
          <OutputPane
            title="Barcode"
            job={page.job}
            fileStem={options().type}
            hint={`${guide().takes}. The barcode is drawn as you type.`}
          />
        }
      />
    </>
  );
}
