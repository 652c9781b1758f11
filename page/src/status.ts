// The bar at the foot of the window, and what a screen reader is told.

import { byId } from "./dom.js";

/** In milliseconds. Work that ends sooner never shows the bar. */
const PATIENCE = 300;
const REDRAWN_EVERY = 100;
const TOAST_LASTS = 6000;

export interface Work {
  title: string;
  began: number;
  percent?: number;
}

let ticking: number | undefined;
let fading: number | undefined;

function draw({ title, began, percent }: Work): void {
  const waited = performance.now() - began;
  byId("working").hidden = waited < PATIENCE;
  byId("waited").textContent = `${title}, for ${Math.round(waited / 1000)} s`;
  if (percent === undefined) byId("progress").removeAttribute("value");
  else byId("progress").setAttribute("value", String(percent));
}

/** Keeps the bar up to date with this work, or hides it if there is none. */
export function showWork(work: Work | undefined): void {
  window.clearInterval(ticking);
  byId("working").hidden = true;
  if (!work) return;
  draw(work);
  ticking = window.setInterval(draw, REDRAWN_EVERY, work);
}

export function toast(text: string): void {
  window.clearTimeout(fading);
  byId("toast").textContent = text;
  fading = window.setTimeout(() => byId("toast").replaceChildren(), TOAST_LASTS);
}

export function speak(text: string): void {
  byId("spoken").textContent = text;
}
