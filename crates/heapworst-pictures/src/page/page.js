// The page of `heapworst trace`: one player, which hears the whole keyboard.

import { Player } from "./player.js";
import { find } from "./scene.js";

/** @type {import("./timeline.js").Recording} */
const recording = JSON.parse(find(document, "data", Element).textContent ?? "");
const player = find(document, "run", Player);

document.title = recording.title;
find(document, "title", Element).textContent = recording.title;
find(document, "heading", Element).textContent = recording.heading;
player.load([recording]);
document.addEventListener("keydown", (event) => player.obey(event));
