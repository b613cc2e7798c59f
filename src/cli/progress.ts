import { formatSize } from '~/engine/wording';

const QUIET_MS = 400;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** A line on a terminal that appears once work has taken a while. It needs no timer, which busy work would starve. */
export class ProgressLine {
  private dueAt = Date.now() + QUIET_MS;
  private isDrawn = false;

  /** `write` is absent where there is no terminal. */
  constructor(private readonly write: ((text: string) => void) | undefined) {}

  readonly reading = (done: number, total: number | undefined): void => {
    const share = total === undefined ? '' : ` of ${formatSize(total)} (${Math.floor((done / total) * 100)}%)`;
    this.draw(`Read ${formatSize(done)}${share}`);
  };

  readonly working = (fraction: number): void => this.draw(`Working (${Math.floor(fraction * 100)}%)`);

  stop(): void {
    if (this.isDrawn) this.write?.(ERASE_LINE);
    this.isDrawn = false;
    this.dueAt = Infinity;
  }

  private draw(text: string): void {
    if (Date.now() < this.dueAt) return;
    this.write?.(ERASE_LINE + text);
    this.isDrawn = true;
    this.dueAt = Date.now() + REDRAW_MS;
  }
}
