// Shows the view and the question that the address holds.

import { type Place, addressOf, fitsAnAddress, readAddress } from "./address.js";
import { byId, element, fill } from "./dom.js";
import { Abandoned, Refusal, abandon, ask, cancel } from "./engine.js";
import type { Catalogue, Question } from "./messages.js";
import { actions, refusalOf } from "./parts.js";
import { copy } from "./save.js";
import { speak } from "./status.js";
import type { Surroundings, View } from "./view.js";
import { compareView } from "./views/compare.js";
import { gameView } from "./views/game.js";
import { heapView } from "./views/heap.js";
import { sortView } from "./views/sort.js";
import { worstView } from "./views/worst.js";

const MAKERS: Record<string, (surroundings: Surroundings) => View> = {
  worst: worstView,
  heap: heapView,
  sort: sortView,
  compare: compareView,
  game: gameView,
};

/** A view, and the link that leads back to its last question. */
interface Tab {
  name: string;
  view: View;
  link: HTMLAnchorElement;
}

const tabs: Tab[] = [];
const refusal = element("div");
const sharing = actions({ "Copy a link to this answer": () => copy(location.href, "the link") });

function addTabs(catalogue: Catalogue): void {
  for (const [name, make] of Object.entries(MAKERS)) {
    const view = make({ catalogue, go: (question) => go({ view: name, question }) });
    const link = element("a", { href: `#view=${name}` }, view.title);
    tabs.push({ name, view, link: byId("views").appendChild(link) });
  }
}

function go(place: Place): Promise<void> {
  const address = addressOf(place);
  if (address !== location.hash) history.pushState(null, "", address);
  return show(place);
}

function open({ view, link }: Tab): void {
  if (link.hasAttribute("aria-current")) return;
  const hadFocus = byId("view").contains(document.activeElement);
  for (const tab of tabs) tab.link.removeAttribute("aria-current");
  link.setAttribute("aria-current", "page");
  document.title = `${view.title} · heapworst`;
  fill(byId("view"), element("p", { class: "intro" }, view.intro), ...view.controls, refusal, view.result, sharing);
  // A link within the last view has just gone.
  if (hadFocus) link.focus();
  scrollTo(0, 0);
}

/** The part of the place's question that its view takes. The user is told of any other. */
function questionFor({ name, view }: Tab, place: Place): Question {
  const entries = Object.entries(place.question);
  const unused = entries.flatMap(([option]) => (view.names.includes(option) ? [] : `“${option}”`));
  const notices = [
    name !== place.view && `There is no view called “${place.view}”. An address may name one of these: ${Object.keys(MAKERS).join(", ")}.`,
    place.unknownVersion !== undefined && `This link is of version “${place.unknownVersion}”, which this page does not know. It may have meant another question, so open it in a newer page.`,
    unused.length > 0 && `The address has ${unused.join(", ")}, which this view does not use.`,
    !fitsAnAddress(place.question) && "This text is too long for the address, so a link will not hold it.",
  ].filter((notice) => notice !== false);
  byId("notice").textContent = notices.join(" ");
  byId("notice").hidden = notices.length === 0;
  const question = Object.fromEntries(entries.filter(([option]) => view.names.includes(option)));
  return view.needs.some((option) => option in question) ? question : { ...view.example, ...question };
}

/** A field that a refusal names must not be folded away. */
function revealFields(options: string[]): void {
  for (const name of options) byId("view").querySelector(`[name="${name}"]`)?.closest("details")?.setAttribute("open", "");
}

async function show(place: Place): Promise<void> {
  const tab = tabs.find(({ name }) => name === place.view) ?? tabs[0];
  const question = questionFor(tab, place);
  abandon();
  open(tab);
  tab.link.href = addressOf({ view: tab.name, question });
  fill(refusal);
  byId("view").setAttribute("aria-busy", "true");
  try {
    tab.view.result.hidden = false;
    speak(await tab.view.show(question));
  } catch (error) {
    if (error instanceof Abandoned) return;
    tab.view.result.hidden = true;
    fill(refusal, refusalOf(error));
    // A script that is refused must be in view, wherever it came from.
    if (error instanceof Refusal) revealFields("ops" in question ? [...error.options, "ops"] : error.options);
  }
  byId("view").setAttribute("aria-busy", "false");
}

/** An older address gives way to today's for the same question, so that a copied link has today's names. */
function followAddress(): Promise<void> {
  const place = readAddress(location.hash);
  if (place.wasMigrated) history.replaceState(null, "", addressOf(place));
  return show(place);
}

async function start(): Promise<void> {
  byId("cancel").addEventListener("click", cancel);
  const catalogue = await ask("catalogue", {});
  byId("version").textContent = catalogue.version;
  addTabs(catalogue);
  // Any step through the history has this event, and so has a link within the page.
  addEventListener("popstate", () => void followAddress());
  await followAddress();
}

start().catch((error: unknown) => fill(byId("view"), refusalOf(error)));
