import { Index } from 'solid-js';
import { readBlob } from '~/engine/bytes';
import { formatCount } from '~/engine/wording';
import { createJob } from '~/ui/jobs/create-job';
import { Pane, Scroller } from '~/ui/layout/Pane';
import { VALUE_BYTES, valuesOf } from './cursor-values';

export function CursorPane(props: { file: File; cursor: number }) {
  const job = createJob(
    () => props.file.slice(props.cursor, props.cursor + VALUE_BYTES),
    (slice) => readBlob(slice),
  );

  return (
    <Pane
      title="At the cursor"
      class="grow"
      detail={
        <span role="status" class="truncate text-muted tabular-nums">
          Offset {formatCount(props.cursor)} · 0x{props.cursor.toString(16)}
        </span>
      }
    >
      <Scroller label="Values at the cursor">
        <table class="data-table table-fixed text-xs">
          <thead>
            <tr>
              <th class="w-20">Type</th>
              <th>Little-endian</th>
              <th>Big-endian</th>
            </tr>
          </thead>
          <tbody>
            <Index each={valuesOf(job.result() ?? new Uint8Array())}>
              {(row) => (
                <tr>
                  <th scope="row" class="py-1">
                    {row().name}
                  </th>
                  <Index each={row().readings}>
                    {(reading) => <td class="py-1 pr-1 font-mono wrap-anywhere select-all">{reading() ?? '–'}</td>}
                  </Index>
                </tr>
              )}
            </Index>
          </tbody>
        </table>
      </Scroller>
    </Pane>
  );
}
