import Eye from 'lucide-solid/icons/eye';
import EyeOff from 'lucide-solid/icons/eye-off';
import { createSignal, Show } from 'solid-js';
import { IconButton } from '../controls/Button';
import { CopyButton, DownloadButton } from '../controls/CopyButton';

const MOST_SHOWN = 20_000;

/** A key or a certificate to copy or download. A secret one is hidden until it is revealed. */
export function KeyText(props: { title: string; text: string; fileName: string; detail?: string; secret?: boolean }) {
  const [isRevealed, setRevealed] = createSignal(false);
  const shown = () =>
    props.text.length > MOST_SHOWN ? `${props.text.slice(0, MOST_SHOWN)}… (Download gives all)` : props.text;
  return (
    <section aria-label={props.title} class="border-b">
      <div class="flex items-center gap-0.5 pt-1.5 pr-1.5 pl-3">
        <h3 class="eyebrow shrink-0">{props.title}</h3>
        <span class="grow truncate px-2 text-xs text-muted">{props.detail}</span>
        <Show when={props.secret}>
          <IconButton
            icon={isRevealed() ? EyeOff : Eye}
            label={isRevealed() ? 'Hide' : 'Reveal'}
            onClick={() => setRevealed(!isRevealed())}
          />
        </Show>
        <CopyButton content={props.text} subject={props.title.toLowerCase()} />
        <DownloadButton content={props.text} fileName={props.fileName} />
      </div>
      <pre class="code px-3 pb-3 break-all whitespace-pre-wrap">
        {props.secret && !isRevealed() ? '•'.repeat(32) : shown()}
      </pre>
    </section>
  );
}
