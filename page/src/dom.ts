// Making elements. A string always becomes text, never markup.

import { find } from "player/scene.js";

export type Child = Node | string | null | undefined | false;

export function byId(id: string): HTMLElement {
  return find(document, id, HTMLElement);
}

export function setAttributes(own: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) own.setAttribute(name, String(value));
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const own = document.createElement(tag);
  setAttributes(own, attributes);
  fill(own, ...children);
  return own;
}

/** Puts those `children` that exist in place of what `parent` holds. */
export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.flatMap((child) => child || []));
}

export function button(text: string, action: () => void): HTMLButtonElement {
  const own = element("button", { type: "button" }, text);
  own.addEventListener("click", action);
  return own;
}

/** Scrolls `first` to the top of the window, unless all from there to `last` is in view. If they do not both fit, the `chief` one does. */
export function bringIntoView(first: Element, last: Element = first, chief: Element = last): void {
  const [{ top }, { bottom }] = [first.getBoundingClientRect(), last.getBoundingClientRect()];
  if (top < 0 || bottom > innerHeight) scrollBy(0, Math.min(Math.max(top, bottom + 1 - innerHeight), chief.getBoundingClientRect().top - 1));
}

export function row(...children: Child[]): HTMLElement {
  return element("div", { class: "row" }, ...children);
}

/** A box that may scroll, and so must be within the keyboard's reach. */
export function listing(name: string, text: string): HTMLElement {
  return element("pre", { class: name, tabindex: "0" }, text);
}
