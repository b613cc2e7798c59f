import Clock from 'lucide-solid/icons/clock';
import Database from 'lucide-solid/icons/database';
import Files from 'lucide-solid/icons/files';
import Globe from 'lucide-solid/icons/globe';
import Image from 'lucide-solid/icons/image';
import PenTool from 'lucide-solid/icons/pen-tool';
import Shield from 'lucide-solid/icons/shield';
import Type from 'lucide-solid/icons/type';
import { Dynamic } from 'solid-js/web';
import type { CategoryId, Icon, Tool } from './tool';

export interface Category {
  id: CategoryId;
  title: string;
  icon: Icon;
  color: string;
}

export const categories: Category[] = [
  { id: 'data', title: 'Data', icon: Database, color: 'text-blue' },
  { id: 'files', title: 'Files and logs', icon: Files, color: 'text-yellow' },
  { id: 'text', title: 'Text and encoding', icon: Type, color: 'text-teal' },
  { id: 'web', title: 'Web and servers', icon: Globe, color: 'text-indigo' },
  { id: 'security', title: 'Security', icon: Shield, color: 'text-green' },
  { id: 'time', title: 'Time and numbers', icon: Clock, color: 'text-orange' },
  { id: 'media', title: 'Images and documents', icon: Image, color: 'text-pink' },
  { id: 'design', title: 'Design and writing', icon: PenTool, color: 'text-purple' },
];

export const categoryOf = (tool: Tool) => categories.find(({ id }) => id === tool.category);

/** A tool's icon on a tile of its category's colour. */
export function ToolIcon(props: { tool: Tool; small?: boolean }) {
  return (
    <span
      class={`grid shrink-0 place-items-center bg-current/12 ${categoryOf(props.tool)?.color}`}
      classList={{ 'size-6 rounded-md': props.small, 'size-9 rounded-lg': !props.small }}
    >
      <Dynamic component={props.tool.icon} class={props.small ? 'size-3.5' : 'size-4.5'} />
    </span>
  );
}
