import type { Nodes } from 'mdast';
import { findAttribute, getAttribute, isElement, removeAttribute, setAttribute } from '../jsx.js';
import type { JsxElement } from '../jsx.js';
import type { ComponentScope, ComponentTransform } from './scope.js';

/** `isOurs` is false where images belong to a Docusaurus site, which code mode leaves alone. */
interface Place {
  isOurs: boolean;
  mayZoom: boolean;
}

function isSet(element: JsxElement, name: string): boolean {
  return findAttribute(element, name) !== undefined && !isOff(element, name);
}

function isOff(element: JsxElement, name: string): boolean {
  return String(getAttribute(element, name)) === 'false';
}

function forbidsZoom(node: Nodes): boolean {
  if (node.type === 'link' || node.type === 'linkReference' || node.type === 'heading') return true;
  if (!isElement(node)) return false;
  return (
    isElement(node, 'a', 'Link', 'button', 'summary', 'label', 'Tile', 'Tooltip') ||
    findAttribute(node, 'href') !== undefined ||
    isOff(node, 'lightbox')
  );
}

function prepareImage(image: JsxElement, mayZoom: boolean): void {
  const isOptedOut = isSet(image, 'noZoom') || isSet(image, 'nozoom') || isOff(image, 'lightbox');
  for (const name of ['noZoom', 'nozoom', 'lightbox']) removeAttribute(image, name);
  if (mayZoom && !isOptedOut) image.name = 'LightboxImage';
}

/** Browsers autoplay a video only when it is muted. */
function prepareVideo(video: JsxElement): void {
  if (!isSet(video, 'autoPlay')) return;
  for (const name of ['muted', 'loop', 'playsInline']) {
    if (!findAttribute(video, name)) setAttribute(video, name, true);
  }
}

function prepare(node: Nodes, outer: Place, scope: ComponentScope): void {
  const canRename = scope.isGlobal('LightboxImage');
  if (scope.is(node, 'LightboxImage') && !outer.mayZoom) setAttribute(node, 'lightbox', false);
  if (outer.isOurs && isElement(node, 'img')) prepareImage(node, outer.mayZoom && canRename);
  if (scope.is(node, 'Card') && findAttribute(node, 'img') && !findAttribute(node, 'imageAspect')) {
    setAttribute(node, 'imageAspect', scope.context.rules.cardImageAspect);
  }
  if (outer.isOurs && isElement(node, 'video')) prepareVideo(node);
  if (node.type === 'image' || node.type === 'imageReference') {
    if (outer.isOurs && outer.mayZoom) node.data = { ...node.data, hName: 'LightboxImage' };
  }
  if (!('children' in node)) return;
  const place = {
    isOurs: outer.isOurs || scope.is(node, 'Frame'),
    mayZoom: outer.mayZoom && !forbidsZoom(node),
  };
  for (const child of node.children) prepare(child, place, scope);
}

/** Gives images a lightbox: all of them in site mode, and those in a `Frame` in code mode. */
export const prepareMedia: ComponentTransform = (tree, scope) => {
  prepare(tree, { isOurs: scope.context.mode === 'site', mayZoom: true }, scope);
};
