import { afterEach, expect, test, vi } from 'vitest';
import { ProgressLine } from './progress';

afterEach(() => void vi.useRealTimers());

test('stays away from quick work, redraws sparingly, and erases itself', () => {
  vi.useFakeTimers();
  const written: string[] = [];
  const progress = new ProgressLine((text) => written.push(text));

  progress.reading(1e6, 4e9);
  vi.advanceTimersByTime(1000);
  progress.reading(1e9, 4e9);
  progress.reading(2e9, 4e9);
  progress.stop();
  vi.advanceTimersByTime(1000);
  progress.working(1);

  expect(written).toEqual(['\r\x1b[KRead 1 GB of 4 GB (25%)', '\r\x1b[K']);
});
