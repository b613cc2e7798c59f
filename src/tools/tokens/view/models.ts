import type { Encoding } from '../options';

export interface Model {
  id: string;
  label: string;
  encoding: Encoding;
  /** Prompt and answer together, in tokens. */
  contextWindow: number;
  /** The part of the window that only the answer may use. The API refuses a prompt that reaches into it. */
  reserved?: number;
}

export const DEFAULT_MODEL: Model = { id: 'gpt-4o', label: 'GPT-4o', encoding: 'o200k_base', contextWindow: 128_000 };

export const roomForInput = ({ contextWindow, reserved = 0 }: Model) => contextWindow - reserved;

/** A test holds this list to the tokenizer package's own, which is too large to load for a menu. */
export const MODELS: Model[] = [
  { id: 'gpt-5.5', label: 'GPT-5.5', encoding: 'o200k_base', contextWindow: 1_050_000, reserved: 128_000 },
  { id: 'gpt-5.4', label: 'GPT-5.4', encoding: 'o200k_base', contextWindow: 1_050_000, reserved: 128_000 },
  { id: 'gpt-5.2', label: 'GPT-5.2', encoding: 'o200k_base', contextWindow: 400_000, reserved: 128_000 },
  { id: 'gpt-5', label: 'GPT-5', encoding: 'o200k_base', contextWindow: 400_000, reserved: 128_000 },
  { id: 'gpt-4.1', label: 'GPT-4.1', encoding: 'o200k_base', contextWindow: 1_047_576 },
  DEFAULT_MODEL,
  { id: 'gpt-4o-mini', label: 'GPT-4o mini', encoding: 'o200k_base', contextWindow: 128_000 },
  { id: 'o4-mini', label: 'o4-mini', encoding: 'o200k_base', contextWindow: 200_000 },
  { id: 'o3', label: 'o3', encoding: 'o200k_base', contextWindow: 200_000 },
  { id: 'o1', label: 'o1', encoding: 'o200k_base', contextWindow: 200_000 },
  { id: 'gpt-4', label: 'GPT-4', encoding: 'cl100k_base', contextWindow: 8192 },
  { id: 'gpt-4-turbo', label: 'GPT-4 Turbo', encoding: 'cl100k_base', contextWindow: 128_000 },
  { id: 'gpt-3.5-turbo', label: 'GPT-3.5 Turbo', encoding: 'cl100k_base', contextWindow: 16_385 },
];
