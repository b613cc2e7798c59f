import type { JSX } from 'solid-js';
import type { JobState } from '../jobs/create-job';

interface PaneProps {
  title: string;
  /** Marks the page's main input or output. A page has one of each. */
  role?: 'input' | 'output';
  state?: JobState;
  /** Beside the title: a size, a count, tabs. */
  detail?: JSX.Element;
  actions?: JSX.Element;
  class?: string;
  children: JSX.Element;
}

/** A titled card. Its body is a column that does not scroll: put a `Scroller` or an editor in it. */
export function Pane(props: PaneProps) {
  return (
    <section
      aria-label={props.title}
      data-pane={props.role}
      data-state={props.state}
      class={`card flex min-h-0 min-w-0 flex-col overflow-hidden has-[.cm-focused,textarea:focus]:border-accent/60 ${props.class ?? ''}`}
    >
      <header class="flex min-h-10 shrink-0 flex-wrap items-center gap-x-2 border-b py-0.5 pr-1.5 pl-3">
        <h2 class="font-medium whitespace-nowrap">{props.title}</h2>
        <div class="@container flex min-w-0 flex-1 items-center gap-2 overflow-x-clip text-xs whitespace-nowrap text-faint *:@max-[3.5rem]:hidden">
          {props.detail}
        </div>
        <div class="ml-auto flex flex-wrap items-center gap-0.5">{props.actions}</div>
      </header>
      {props.children}
    </section>
  );
}

/** Fills a pane and scrolls. With a label it takes the keyboard's focus, for content with nothing else to focus. */
export function Scroller(props: { label?: string; class?: string; children: JSX.Element }) {
  return (
    <div
      role={props.label ? 'group' : undefined}
      aria-label={props.label}
      tabIndex={props.label ? 0 : undefined}
      class={`relative min-h-0 grow overflow-auto -outline-offset-2 ${props.class ?? ''}`}
    >
      {props.children}
    </div>
  );
}
