import { formatSize } from '~/engine/wording';

/** "2.1 MB → 340 kB −84%". */
export function SizeChange(props: { before: number; after: number }) {
  // Something is always left, so a saving never rounds up to 100%.
  const change = () => Math.max(-99, Math.round((props.after / props.before - 1) * 100));
  return (
    <span class="truncate tabular-nums">
      {formatSize(props.before)} → <span class="text-ink">{formatSize(props.after)}</span>{' '}
      <span class="ml-1 font-medium" classList={{ 'text-success': change() < 0, 'text-warning': change() > 0 }}>
        {change() > 0 ? '+' : change() < 0 && '−'}
        {Math.abs(change())}%
      </span>
    </span>
  );
}
