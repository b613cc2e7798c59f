import { type JSX, Show, splitProps } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import type { Icon } from '../catalog/tool';

export interface ButtonProps extends JSX.ButtonHTMLAttributes<HTMLButtonElement> {
  variant?: 'primary' | 'ghost' | 'danger';
  size?: 'small' | 'icon';
  icon?: Icon;
}

export function Button(props: ButtonProps) {
  const [own, rest] = splitProps(props, ['variant', 'size', 'icon', 'class', 'children']);
  return (
    <button type="button" data-variant={own.variant} data-size={own.size} class={`button ${own.class ?? ''}`} {...rest}>
      <Show when={own.icon}>
        <Dynamic component={own.icon} />
      </Show>
      {own.children}
    </button>
  );
}

/** A button that shows only an icon. The label is its name and its tooltip. */
export function IconButton(props: ButtonProps & { icon: Icon; label: string }) {
  const [own, rest] = splitProps(props, ['label']);
  return <Button variant="ghost" size="icon" aria-label={own.label} title={own.label} {...rest} />;
}
