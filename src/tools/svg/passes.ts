import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';

/** SVGO's default preset, in its order, and `removeDefaultStyles`, which is ours. */
const DEFAULT_PASSES = [
  ['removeDoctype', 'Remove the doctype'],
  ['removeXMLProcInst', 'Remove the XML declaration'],
  ['removeComments', 'Remove comments'],
  ['removeDeprecatedAttrs', 'Remove obsolete attributes'],
  ['removeMetadata', 'Remove <metadata>'],
  ['removeEditorsNSData', 'Remove editors’ data'],
  ['cleanupAttrs', 'Trim attributes'],
  ['mergeStyles', 'Merge styles'],
  ['inlineStyles', 'Inline styles'],
  ['minifyStyles', 'Minify styles'],
  ['removeDefaultStyles', 'Remove default styles'],
  ['cleanupIds', 'Shorten and drop ids'],
  ['removeUselessDefs', 'Remove unused <defs>'],
  ['cleanupNumericValues', 'Round numbers'],
  ['convertColors', 'Shorten colours'],
  ['removeUnknownsAndDefaults', 'Remove unknowns, defaults'],
  ['removeNonInheritableGroupAttrs', 'Remove idle group attributes'],
  ['removeUselessStrokeAndFill', 'Remove idle strokes and fills'],
  ['cleanupEnableBackground', 'Tidy enable-background'],
  ['removeHiddenElems', 'Remove hidden elements'],
  ['removeEmptyText', 'Remove empty text'],
  ['convertShapeToPath', 'Shapes to paths'],
  ['convertEllipseToCircle', 'Ellipses to circles'],
  ['moveElemsAttrsToGroup', 'Lift attributes to groups'],
  ['moveGroupAttrsToElems', 'Push transforms to children'],
  ['collapseGroups', 'Collapse groups'],
  ['convertPathData', 'Rewrite paths'],
  ['convertTransform', 'Rewrite transforms'],
  ['removeEmptyAttrs', 'Remove empty attributes'],
  ['removeEmptyContainers', 'Remove empty containers'],
  ['mergePaths', 'Merge paths'],
  ['removeUnusedNS', 'Remove unused namespaces'],
  ['sortAttrs', 'Sort attributes'],
  ['sortDefsChildren', 'Sort <defs>'],
  ['removeDesc', 'Remove editors’ <desc>'],
] as const;

/** `removeViewBox` is not offered: without its `viewBox` an SVG no longer scales. */
const OPTIONAL_PASSES = [
  ['removeScripts', 'Remove scripts'],
  ['removeTitle', 'Remove <title>'],
  ['removeDimensions', 'Remove width and height'],
  ['removeRasterImages', 'Remove raster images'],
  ['removeStyleElement', 'Remove <style>'],
  ['removeOffCanvasPaths', 'Remove paths out of view'],
  ['convertStyleToAttrs', 'Styles to attributes'],
  ['convertOneStopGradients', 'Flatten one-stop gradients'],
  ['cleanupListOfValues', 'Round lists of numbers'],
  ['reusePaths', 'Reuse repeated paths'],
  ['removeXlink', 'Replace xlink:href'],
  ['removeXMLNS', 'Remove xmlns, for inline use'],
] as const;

export const passes = [
  ...DEFAULT_PASSES.map(([name, label]) => ({ name, label, isDefault: true })),
  ...OPTIONAL_PASSES.map(([name, label]) => ({ name, label, isDefault: false })),
];

export type Pass = (typeof passes)[number];

export interface PassLists {
  enable: string;
  disable: string;
}

const namesIn = (list: string) => list.split(/[\s,]+/).filter(Boolean);

export function checkPassLists(lists: PassLists): void {
  for (const option of ['enable', 'disable'] as const) {
    const unknown = namesIn(lists[option]).find((name) => !passes.some((pass) => pass.name === name));
    if (unknown === undefined) continue;
    const known = passes.map(({ name }) => name).join(', ');
    throw new OperationError(`There is no pass ${quote(unknown)}. The passes are ${known}.`, { option });
  }
}

export function activePasses({ enable, disable }: PassLists): Pass[] {
  const [on, off] = [namesIn(enable), namesIn(disable)];
  return passes.filter(({ name, isDefault }) => (isDefault || on.includes(name)) && !off.includes(name));
}

/** The inverse of `activePasses`. */
export function listPasses(active: readonly Pass[]): PassLists {
  const changed = (wasOn: boolean) =>
    passes
      .filter((pass) => pass.isDefault === wasOn && active.includes(pass) !== wasOn)
      .map(({ name }) => name)
      .join(',');
  return { enable: changed(false), disable: changed(true) };
}
