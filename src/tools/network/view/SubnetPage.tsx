import { createMemo, createSignal, For, Index, Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Labelled, Select, Slider, TextField } from '~/ui/controls/fields';
import { PresetButtons } from '~/ui/controls/PresetButtons';
import { createJob } from '~/ui/jobs/create-job';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Scroller } from '~/ui/layout/Pane';
import { LinePane } from '~/ui/panes/LinePane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import { tasksOf } from '~/workers/tasks';
import type { Subnet } from '../subnet';

const tasks = tasksOf<typeof import('../tasks')>('network');

export const MOST_EXTRA_BITS = 8;

const PRESETS = [
  ['10/8', '10.0.0.0/8'],
  ['172.16/12', '172.16.0.0/12'],
  ['192.168/16', '192.168.0.0/16'],
  ['Carrier NAT', '100.64.0.0/10'],
  ['IPv6 site', '2001:db8:abcd::/48'],
] as const;

const SPLITS = Array.from({ length: MOST_EXTRA_BITS + 1 }, (_, bits) => ({
  value: String(bits),
  label: bits === 0 ? 'No parts' : `${2 ** bits} equal parts`,
}));

function rowsOf(subnet: Subnet): [string, string][] {
  const count = (value: bigint) => value.toLocaleString('en-US');
  const rows = {
    Range: subnet.cidr,
    Network: subnet.network,
    'First host': subnet.first,
    'Last host': subnet.last,
    Broadcast: subnet.broadcast,
    Addresses: count(subnet.addresses),
    'Usable hosts': count(subnet.usable),
    Netmask: subnet.netmask,
    'Wildcard mask': subnet.wildcard,
    'Address scope': subnet.scope,
    'Address in hex': subnet.hex,
    'Address as integer': String(BigInt(`0x${subnet.hex}`)),
  };
  return Object.entries(rows).flatMap(([label, value]) => (value === null ? [] : [[label, value]]));
}

/** The address in binary, with the network's bits set apart from the host's. */
function AddressBits(props: { subnet: Subnet }) {
  const groups = () => {
    const { hex, version, prefix } = props.subnet;
    const size = version === 4 ? 8 : 16;
    const digits = BigInt(`0x${hex}`)
      .toString(2)
      .padStart(hex.length * 4, '0');
    return Array.from({ length: digits.length / size }, (_, index) => {
      const group = digits.slice(index * size, (index + 1) * size);
      const split = Math.max(0, prefix - index * size);
      return {
        label: parseInt(group, 2).toString(version === 4 ? 10 : 16),
        network: group.slice(0, split),
        host: group.slice(split),
      };
    });
  };

  return (
    <div class="border-b p-3">
      <div class="flex flex-wrap gap-x-2 gap-y-1 font-mono">
        <Index each={groups()}>
          {(group) => (
            <div class="text-center">
              <p class="text-lg font-semibold">{group().label}</p>
              <p class="flex overflow-hidden rounded text-xs leading-6 sm:text-sm">
                <span class="bg-primary tracking-wider text-white">{group().network}</span>
                <span class="bg-hover tracking-wider">{group().host}</span>
              </p>
            </div>
          )}
        </Index>
      </div>
      <p class="mt-2 text-xs text-muted">
        <span class="font-medium text-accent">{props.subnet.prefix} network bits</span>,{' '}
        {props.subnet.hex.length * 4 - props.subnet.prefix} host bits
      </p>
    </div>
  );
}

interface SubnetValues {
  input: string;
  contains: string;
  split: number;
}

export function SubnetPage(props: { values: SubnetValues; set: (changes: Partial<SubnetValues>) => void }) {
  /** One of the addresses that an input lists, for as long as the input stays. */
  const [picked, setPicked] = createSignal<{ input: string; address: string }>();
  const job = createJob(() => {
    const { input, contains, split } = props.values;
    const address = picked()?.input === input ? (picked()?.address ?? '') : '';
    return input.trim() === '' ? undefined : { input, address, contains, extraBits: split };
  }, tasks.survey);
  /** The controls stay in place while the text is half typed. */
  const known = createMemo<Subnet | undefined>((last) =>
    job.state() === 'idle' ? undefined : (job.result()?.subnet ?? last),
  );
  const setInput = (input: string) => props.set({ input });
  const parts = () => job.result()?.parts ?? [];

  return (
    <FlowSplit
      first={
        <LinePane
          title="Address or range"
          value={props.values.input}
          onChange={setInput}
          placeholder="10.0.0.0/16, or an inet line"
          invalid={job.failure() !== undefined}
          onSample={() => props.set({ input: '192.168.10.77/22', contains: '192.168.11.200', split: 2 })}
        >
          <PresetButtons label="Presets" presets={PRESETS} current={props.values.input} onPick={setInput} />
          <Show when={known()}>
            {(subnet) => (
              <Labelled label="Prefix">
                <Slider
                  label="Prefix"
                  min={0}
                  max={subnet().hex.length * 4}
                  value={subnet().prefix}
                  onChange={(prefix) => setInput(`${subnet().address}/${prefix}`)}
                />
              </Labelled>
            )}
          </Show>
          <Labelled stacked label="Contains">
            <div class="flex items-center gap-2">
              <TextField
                class="grow"
                label="Contains"
                placeholder="Another address or range"
                value={props.values.contains}
                onChange={(contains) => props.set({ contains })}
              />
              <Show when={props.values.contains.trim() !== '' && job.result()?.subnet}>
                {(subnet) => (
                  <span role="status" class={`badge ${subnet().contains ? 'text-success' : 'text-warning'}`}>
                    {subnet().contains === undefined ? 'Not an address' : subnet().contains ? 'Inside' : 'Outside'}
                  </span>
                )}
              </Show>
            </div>
          </Labelled>
          <Labelled stacked label="Split into">
            <div class="flex items-center gap-2">
              <Select
                class="grow"
                label="Split into"
                choices={SPLITS}
                value={String(props.values.split)}
                onChange={(bits) => props.set({ split: Number(bits) })}
              />
              <CopyButton content={parts().join('\n')} subject="the parts" />
            </div>
          </Labelled>
          <div role="group" aria-label="Parts" class="flex flex-wrap gap-1.5">
            <For each={parts()}>
              {(part) => (
                <Button size="small" class="font-mono" onClick={() => setInput(part)}>
                  {part}
                </Button>
              )}
            </For>
          </div>
        </LinePane>
      }
      second={
        <ResultPane
          title="Subnet"
          job={job}
          onFix={({ config }) => setPicked({ input: props.values.input, address: String(config?.address) })}
          fileStem="subnet"
          hint="Type an IPv4 or IPv6 address with a prefix (10.0.0.0/16) or a netmask (10.0.0.0 255.255.0.0)."
          outcome={({ json }) => textOutcome(json, 'json')}
        >
          {(result) => (
            <Scroller>
              <AddressBits subnet={result().subnet} />
              <ValueList>
                <Index each={rowsOf(result().subnet)}>{(row) => <ValueRow label={row()[0]} value={row()[1]} />}</Index>
              </ValueList>
            </Scroller>
          )}
        </ResultPane>
      }
    />
  );
}
