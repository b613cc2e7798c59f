import { serialize, serializeOuter, type Token } from 'parse5';
import { checkSize } from '~/engine/limits';
import { type Dom, isElement, isText, parseHtml } from '~/formats/html/tree';
import type { Answer, Match, Span } from './matches';

/** With the place of each node, parse5's tree takes some fifty times the size of its text. */
const MOST_HTML_BYTES = 20_000_000;

export interface HtmlSource {
  syntax: 'html';
  document: Dom.Document;
}

export type HtmlNode = Dom.Node | { owner: Dom.Element; attribute: Token.Attribute };

export function readHtml(source: string): HtmlSource {
  checkSize(source.length, MOST_HTML_BYTES, 'The HTML');
  return { syntax: 'html', document: parseHtml(source.replace(/^\ufeff/, ' '), { locations: true }) };
}

export const attributeName = ({ prefix, name }: Token.Attribute) => (prefix ? `${prefix}:${name}` : name);

/** As `textContent`, which leaves out what a `<template>` holds. */
export function textOf(node: Dom.Node): string {
  if (isText(node)) return node.value;
  return 'childNodes' in node ? node.childNodes.map(textOf).join('') : '';
}

const spanOf = (location: Token.Location | null | undefined): Span | undefined =>
  location ? { from: location.startOffset, to: Math.max(location.startOffset, location.endOffset) } : undefined;

function describe(node: HtmlNode): Match {
  if ('attribute' in node) {
    const { owner, attribute } = node;
    const span = spanOf(owner.sourceCodeLocation?.attrs?.[attributeName(attribute).toLowerCase()]);
    return { markup: attribute.value, text: () => attribute.value, span };
  }
  const span = spanOf(node.sourceCodeLocation);
  if (isText(node)) return { markup: node.value, text: () => node.value, span };
  if ('data' in node) return { markup: `<!--${node.data}-->`, text: () => node.data, span };
  const options = { scriptingEnabled: false };
  const markup = !isElement(node) && 'childNodes' in node ? serialize(node, options) : serializeOuter(node, options);
  return { markup, text: () => textOf(node), span };
}

export function htmlMatches(nodes: readonly HtmlNode[]): Answer {
  return {
    count: nodes.length,
    *matches() {
      for (const node of nodes) yield describe(node);
    },
  };
}

export const IMPLIED_BODY = 'As in a browser, the rows of a table stand in a <tbody>, even where the source has none.';
