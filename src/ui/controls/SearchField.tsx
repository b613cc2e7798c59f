import Search from 'lucide-solid/icons/search';
import { verbatim } from './verbatim';

interface SearchFieldProps {
  label: string;
  /** In place of the label. */
  placeholder?: string;
  value: string;
  onChange: (value: string) => void;
  onEnter?: (isShifted: boolean) => void;
}

/** Filters the list that it stands over. It takes what room its row has left. */
export function SearchField(props: SearchFieldProps) {
  return (
    <span class="relative flex min-w-28 grow items-center">
      <Search class="pointer-events-none absolute left-2 size-3.5 text-muted" />
      <input
        {...verbatim}
        type="search"
        class="input w-full pl-7"
        aria-label={props.label}
        placeholder={props.placeholder ?? props.label}
        value={props.value}
        onInput={(event) => props.onChange(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && props.onEnter?.(event.shiftKey)}
      />
    </span>
  );
}
