import type { Losses } from '../data/losses';
import type { Data, DataObject } from '../data/model';
import { parseXml, type XmlElement, type XmlNode } from './parse';

function noteMarkup({ kind }: XmlNode, losses: Losses): void {
  if (kind === 'comment') losses.add('Comments were left out');
  if (kind === 'instruction') losses.add('Processing instructions were left out');
  if (kind === 'doctype') losses.add('The DOCTYPE was left out');
}

function toData({ attributes, children }: XmlElement, losses: Losses): Data {
  let text = '';
  let groups: Map<string, XmlElement[]> | undefined;
  let lastName = '';
  let isInterleaved = false;
  for (const child of children) {
    if (child.kind === 'element') {
      groups ??= new Map();
      const group = groups.get(child.name);
      if (group && lastName !== child.name) isInterleaved = true;
      if (group) group.push(child);
      else groups.set(child.name, [child]);
      lastName = child.name;
    } else if ('value' in child) text += child.value;
    else noteMarkup(child, losses);
  }
  if (!groups && attributes.length === 0) return text;

  const members: DataObject = new Map(attributes.map(({ name, value }) => [`@${name}`, value]));
  const hasText = groups ? /[^ \t\n]/.test(text) : text !== '';
  if (hasText) members.set('#text', text);
  if (hasText && groups) losses.add('Text among elements was joined as "#text", and lost its place');
  if (isInterleaved) losses.add('Elements were grouped by name, which changed their order');

  for (const [name, group] of groups ?? []) {
    losses.enter(name);
    const [first] = group;
    if (first && group.length === 1) members.set(name, toData(first, losses));
    else
      members.set(
        name,
        group.map((element, index) => losses.within([index], () => toData(element, losses))),
      );
    losses.leave();
  }
  return members;
}

/** An attribute becomes `@name`, text beside attributes or elements `#text`, and repeated elements a list. */
export function readXml(text: string, losses: Losses, warn: (message: string) => void): Data {
  const { nodes, root } = parseXml(text, warn);
  for (const node of nodes) noteMarkup(node, losses);
  return new Map([[root.name, losses.within([root.name], () => toData(root, losses))]]);
}
