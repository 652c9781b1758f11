// What each view had when the page was last left, so that a reload loses nothing. It ends with the browser's tab.

import type { Question } from "./messages.js";

interface Kept {
  /** That of the view's last question. */
  address: string;
  typed: Question;
}

const keyOf = (view: string): string => `heapworst ${location.pathname} ${view}`;

export function keep(view: string, own: Kept): void {
  try {
    sessionStorage.removeItem(keyOf(view));
    sessionStorage.setItem(keyOf(view), JSON.stringify(own));
  } catch {
    // The browser allows no storage, or not so much. The address still holds the view that was open.
  }
}

export function kept(view: string): Kept | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(keyOf(view)) ?? "null") as Kept | null) ?? undefined;
  } catch {
    return undefined;
  }
}
