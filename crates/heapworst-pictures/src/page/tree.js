// A heap's tree in SVG. It is told where each box goes, and sets keys only as text.

/**
 * @typedef {object} Shape
 * @property {{x: number, y: number, edge: string | null}[]} nodes Each box's top centre, and the path to it from its parent.
 * @property {string | null} remark
 * @property {number} width
 * @property {number} height
 * @property {number} boxWidth
 * @property {number} boxHeight
 */

/** @param {Element} parent @param {string} name @param {Record<string, string | number>} attributes */
function addShape(parent, name, attributes = {}) {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) shape.setAttribute(key, String(value));
  return parent.appendChild(shape);
}

/** Positions count from 0 here. */
export class Tree {
  /** @param {SVGSVGElement} svg Whatever it held is replaced. @param {Shape} shape */
  constructor(svg, shape) {
    const { nodes, width, height, boxWidth, boxHeight } = shape;
    this.svg = svg;
    this.shape = shape;
    svg.replaceChildren();
    // Thick outlines need a little room around the boxes.
    svg.setAttribute("viewBox", `0 -3 ${width} ${height + 6}`);
    // It grows or shrinks a little to fit, and past that it scrolls.
    svg.style.width = `clamp(${0.8 * width}px, 100%, ${1.3 * width}px)`;
    svg.style.setProperty("--least-height", `${0.8 * height}px`);
    this.boxes = nodes.map(({ x, y, edge }, position) => {
      const group = addShape(svg, "g");
      if (edge !== null) addShape(group, "path", { d: edge });
      const outline = addShape(group, "rect", { x: x - boxWidth / 2, y, width: boxWidth, height: boxHeight, rx: 7 });
      const key = addShape(group, "text", { x, y: y + 17, class: "key" });
      const label = addShape(group, "text", { x, y: y + 30, class: "label" });
      addShape(group, "text", { x, y: y + boxHeight - 6, class: "position" }).textContent = String(position + 1);
      return { group, outline, key, label };
    });
  }

  /** @param {number} position @param {string} state A class of tree.css. */
  show(position, state, key = "", label = "") {
    const box = this.boxes[position];
    if (!box) return;
    box.group.setAttribute("class", state);
    box.key.textContent = key;
    box.label.textContent = label;
  }

  /**
   * Shows the key at `to` arriving there.
   * @param {number | undefined} from Its position before, if that was in the tree.
   * @param {number} to
   * @param {number} duration In milliseconds.
   */
  glide(from, to, duration) {
    const [start, end, box] = [this.shape.nodes[from ?? to], this.shape.nodes[to], this.boxes[to]];
    if (!box || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const frames = start && start !== end
      ? { transform: [`translate(${start.x - end.x}px, ${start.y - end.y}px)`, "none"] }
      : { opacity: [0, 1] };
    for (const part of [box.outline, box.key, box.label]) part.animate(frames, { duration, easing: "ease-in-out" });
  }

  /** Scrolls a wide tree sideways to keep two positions in view, or else the second. @param {number} a @param {number} b */
  reveal(a, b) {
    const { nodes, width, boxWidth } = this.shape;
    const stage = this.svg.parentElement;
    if (!stage || nodes.length === 0) return;
    const xs = [a, b].map((position) => ((nodes[position] ?? nodes[0]).x * stage.scrollWidth) / width);
    const room = stage.clientWidth - boxWidth;
    const middle = stage.scrollLeft + stage.clientWidth / 2;
    if (xs.every((x) => Math.abs(x - middle) <= room / 2)) return;
    const bothFit = Math.abs(xs[0] - xs[1]) < room;
    stage.scrollLeft = (bothFit ? (xs[0] + xs[1]) / 2 : xs[1]) - stage.clientWidth / 2;
  }
}
