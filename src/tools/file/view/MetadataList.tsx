import { For, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { Scroller } from '~/ui/layout/Pane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import type { Metadata } from '../metadata/read';
import type { Tags } from '../metadata/tags';

const MOST_ROWS = 200;
const MOST_CHARACTERS = 2000;

function summaryOf({ format, width, height, times = {}, gps, exif = {}, colorProfile }: Metadata): Partial<Tags> {
  const time = (name: string) => {
    const text = times[name]?.toString().replace('T', ' ');
    return text && /:\d\d/.test(text) && !/(Z|[+-]\d\d:\d\d)$/.test(text) ? `${text} (no time zone stated)` : text;
  };
  const [make = '', model = ''] = [exif.Make?.toString(), exif.Model?.toString()];
  return {
    Picture: width ? `${format}, ${width} × ${height}` : format,
    Position: gps && `${gps.latitude}, ${gps.longitude}`,
    Altitude: gps?.altitude === undefined ? undefined : `${gps.altitude} m`,
    Taken: time('taken'),
    Modified: time('modified'),
    Camera: model.startsWith(make) ? model : `${make} ${model}`,
    'Colour profile': colorProfile,
  };
}

function Group(props: { title: string; tags: Partial<Tags> | undefined }) {
  const rows = () =>
    Object.entries(props.tags ?? {}).flatMap(([name, value]) =>
      value ? [{ name, text: [value].flat().join('\n') }] : [],
    );
  return (
    <Show when={rows().length > 0}>
      <h3 class="border-y bg-raised/50 px-3 py-1 text-xs font-medium first:border-t-0">{props.title}</h3>
      <ValueList class="wrap-anywhere @sm:*:grid-cols-[13rem_1fr]">
        <For each={rows().slice(0, MOST_ROWS)}>
          {({ name, text }) => (
            <ValueRow label={name} value={text.slice(0, MOST_CHARACTERS)}>
              <Show when={text.length > MOST_CHARACTERS}>
                <span class="badge text-muted">The rest is in the download</span>
              </Show>
            </ValueRow>
          )}
        </For>
      </ValueList>
      <Show when={rows().length > MOST_ROWS}>
        <p class="px-3 py-1 text-xs text-muted">The download has {plural(rows().length - MOST_ROWS, 'more tag')}.</p>
      </Show>
    </Show>
  );
}

export function MetadataList(props: { metadata: Metadata }) {
  return (
    <Scroller>
      <Group title="Summary" tags={summaryOf(props.metadata)} />
      <Group title="Comments" tags={{ Comment: props.metadata.comments, ...props.metadata.text }} />
      <Group title="EXIF" tags={props.metadata.exif} />
      <Group title="Maker notes" tags={props.metadata.makerNotes} />
      <Group title="IPTC" tags={props.metadata.iptc} />
      <Group title="XMP" tags={props.metadata.xmp} />
      <Group title="Parts beside the picture" tags={props.metadata.parts} />
    </Scroller>
  );
}
