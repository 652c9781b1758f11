// The bar at the foot of the window, and what a screen reader is told.

import { byId } from "./dom.js";

/** In milliseconds. Work that ends sooner never shows the bar. */
const PATIENCE = 300;
const TOAST_LASTS = 4000;

let ticking: number | undefined;
let fading: number | undefined;

/** Starts the clock unless it is running, with no progress known. */
export function showWork(): void {
  byId("progress").removeAttribute("value");
  const began = performance.now();
  ticking ??= window.setInterval(() => {
    byId("working").hidden = false;
    byId("waited").textContent = `Working for ${Math.round((performance.now() - began) / 1000)} s`;
  }, PATIENCE);
}

export function showProgress(percent: number): void {
  byId("progress").setAttribute("value", String(percent));
}

export function hideWork(): void {
  window.clearInterval(ticking);
  ticking = undefined;
  byId("working").hidden = true;
}

export function toast(text: string): void {
  window.clearTimeout(fading);
  byId("toast").textContent = text;
  fading = window.setTimeout(() => byId("toast").replaceChildren(), TOAST_LASTS);
}

export function speak(text: string): void {
  byId("spoken").textContent = text;
}
