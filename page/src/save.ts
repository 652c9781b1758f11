// Giving text and pictures to the user.

import { element, setAttributes } from "./dom.js";
import { Refusal } from "./engine.js";
import { toast } from "./status.js";

const SVG = "http://www.w3.org/2000/svg";
/** What a tree takes from the style sheet. */
const DRAWN_STYLES = ["fill", "stroke", "stroke-width", "stroke-dasharray", "font-family", "font-size", "text-anchor"];
/** Browsers paint no canvas past these. */
const LONGEST_SIDE = 16_000;
const MOST_PIXELS = 16_000_000;

export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page that is served without HTTPS has only the older way.
    const focused = document.activeElement;
    const box = document.body.appendChild(element("textarea", { class: "unseen" }, text));
    box.select();
    const isCopied = document.execCommand("copy");
    box.remove();
    if (focused instanceof HTMLElement) focused.focus();
    if (!isCopied) throw new Refusal("the browser would not copy it: select it by hand, or download it");
  }
  toast(`Copied ${what}.`);
}

export function download(name: string, content: Blob): void {
  const address = URL.createObjectURL(content);
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  toast(`Saved ${name}.`);
}

export function svgFile(svg: string): Blob {
  return new Blob([svg], { type: "image/svg+xml" });
}

/** At twice the size, if a canvas can hold that. */
export async function pngFile(svg: string): Promise<Blob> {
  const image = element("img", { src: URL.createObjectURL(svgFile(svg)) });
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(2, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = element("canvas", { width: String(Math.ceil(width * scale)), height: String(Math.ceil(height * scale)) });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!file) throw new Refusal("the browser cannot paint so large a picture: save it as SVG");
  return file;
}

/** A tree as it stands on the screen, as a document that needs no style sheet. */
export function snapshot(tree: SVGSVGElement): string {
  const own = document.createElementNS(SVG, "svg");
  const { x, y, width, height } = tree.viewBox.baseVal;
  const paper = getComputedStyle(document.body).backgroundColor;
  setAttributes(own, { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  setAttributes(own.appendChild(document.createElementNS(SVG, "rect")), { x, y, width, height, fill: paper });
  for (const shape of tree.querySelectorAll("g:not(.gone) > *")) {
    const style = getComputedStyle(shape);
    const clone = own.appendChild(shape.cloneNode(true) as Element);
    setAttributes(clone, Object.fromEntries(DRAWN_STYLES.map((name) => [name, style.getPropertyValue(name)])));
  }
  return new XMLSerializer().serializeToString(own);
}
