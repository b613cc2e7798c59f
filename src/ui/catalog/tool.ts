import type { LucideProps } from 'lucide-solid';
import type { Component } from 'solid-js';

export type Icon = Component<LucideProps>;
export type CategoryId = 'data' | 'files' | 'text' | 'web' | 'security' | 'time' | 'media' | 'design';

export interface ToolDeclaration {
  title: string;
  /** One line. */
  purpose: string;
  category: CategoryId;
  icon: Icon;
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
