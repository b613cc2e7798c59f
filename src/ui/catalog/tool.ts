import type { LucideProps } from 'lucide-solid';
import type { Component } from 'solid-js';

export type Icon = Component<LucideProps>;
export type CategoryId = 'data' | 'files' | 'text' | 'security' | 'time' | 'media' | 'design';

/** A task that the palette offers by name. It opens the tool with these address parameters. */
export interface Preset {
  title: string;
  params: Record<string, string>;
  keywords?: string[];
}

export interface ToolDeclaration {
  title: string;
  /** One line. */
  purpose: string;
  category: CategoryId;
  icon: Icon;
  keywords: string[];
  presets?: Preset[];
  /** Listed first in its category. */
  featured?: boolean;
  /** Its input is never stored, and enters a link only on a warned choice. */
  sensitive?: boolean;
  /** Its page takes many files at once, in a field named `files`. */
  takesBatch?: boolean;
  /** It is offered for text only when one of its operations recognises that text. */
  needsFile?: boolean;
}

export interface Tool extends ToolDeclaration {
  /** The folder's name. */
  id: string;
}

export function defineTool(tool: ToolDeclaration): ToolDeclaration {
  return tool;
}
