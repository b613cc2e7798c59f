/** A page asks whether everything is cached, and names its own entry script so that the worker knows its version. */
export interface StatusRequest {
  entry: string;
}

export type PageMessage = StatusRequest | 'skip-waiting' | 'take-shared';

/** Where the share target sends the browser. */
export const RECEIVED_HASH = '#/?received';

export interface FailedFile {
  file: string;
  reason: string;
}

/** `cached` of `total` files. `isInstalling` tells a download in progress from the active worker's answer. */
export interface CacheStatus {
  cached: number;
  total: number;
  isInstalling: boolean;
  /** Set once the worker has given up on them. */
  failed?: FailedFile[];
}
