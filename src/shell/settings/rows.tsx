import type { JSX } from 'solid-js';

export function Group(props: { title: string; children: JSX.Element }) {
  return (
    <section>
      <h2 class="mb-2 font-semibold">{props.title}</h2>
      <div class="card divide-y">{props.children}</div>
    </section>
  );
}

export function Row(props: { title: string; description: JSX.Element; children?: JSX.Element }) {
  return (
    <div class="flex flex-wrap items-center gap-x-6 gap-y-2 px-4 py-3">
      <div class="min-w-0 grow basis-56">
        <h3 class="font-medium">{props.title}</h3>
        <p class="text-muted">{props.description}</p>
      </div>
      {props.children}
    </div>
  );
}
