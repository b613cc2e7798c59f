import type { Context } from '~/engine/context';

export type Reporter = Pick<Context, 'warn' | 'note'>;
