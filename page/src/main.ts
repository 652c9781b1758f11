// Shows the view and the question that the address holds.

import { type Place, addressOf, fitsAnAddress, readAddress, withoutAQuery } from "./address.js";
import { bringIntoView, byId, element, fill } from "./dom.js";
import { Abandoned, Refusal, abandon, ask, cancel } from "./engine.js";
import { keep, kept } from "./memory.js";
import type { Catalogue, Question } from "./messages.js";
import { actions, refusalOf } from "./parts.js";
import { copy } from "./save.js";
import { speak } from "./status.js";
import type { Surroundings, View } from "./view.js";
import { chooseView } from "./views/choose.js";
import { compareView } from "./views/compare.js";
import { gameView } from "./views/game.js";
import { heapView } from "./views/heap.js";
import { sortView } from "./views/sort.js";
import { worstView } from "./views/worst.js";

const MAKERS: Record<string, (surroundings: Surroundings) => View> = {
  worst: worstView,
  choose: chooseView,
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
  wasShown: boolean;
}

const tabs: Tab[] = [];
const sharing = actions({ "Copy a link to this answer": () => copy(location.href, "the link") });

function addTabs(catalogue: Catalogue): void {
  for (const [name, make] of Object.entries(MAKERS)) {
    const view = make({ catalogue, go: (question, stays) => go({ view: name, question }, stays) });
    view.form.element.addEventListener("input", () => guardTheAnswer(view));
    const link = element("a", { href: `#view=${name}` }, view.title);
    const earlier = kept(name);
    if (earlier) {
      link.href = earlier.address;
      view.form.show(earlier.typed);
    }
    tabs.push({ name, view, link: byId("views").appendChild(link), wasShown: earlier !== undefined });
  }
  addEventListener("pagehide", () => {
    for (const { name, view, link, wasShown } of tabs) if (wasShown) keep(name, { address: link.hash, typed: view.form.draft });
  });
}

async function go(place: Place, stays = false): Promise<void> {
  const address = addressOf(place);
  if (address !== location.hash) history.pushState(null, "", address);
  const clicked = document.querySelector("#question button:focus:not(:focus-visible)");
  await show(place, stays);
  // Space then plays the run, and does not press that button again.
  if (clicked && clicked === document.activeElement) byId("answer").querySelector<HTMLElement>("heap-player")?.focus({ preventScroll: true });
}

function open({ view, link }: Tab): void {
  if (link.hasAttribute("aria-current")) return;
  const hadFocus = byId("view").contains(document.activeElement);
  for (const tab of tabs) tab.link.removeAttribute("aria-current");
  link.setAttribute("aria-current", "page");
  document.title = `${view.title} · heapworst`;
  fill(byId("question"), element("p", { class: "intro" }, view.intro), view.form.element, ...(view.controls ?? []));
  fill(byId("answer"), view.result, sharing);
  // A link within the last view has just gone.
  if (hadFocus) link.focus();
  scrollTo(0, 0);
}

/** The part of the place's question that its view takes. The user is told of any other. */
function questionFor({ name, view }: Tab, place: Place): Question {
  const entries = Object.entries(place.question);
  const unused = entries.flatMap(([option]) => (view.form.names.includes(option) ? [] : `“${option}”`));
  const notices = [
    name !== place.view && `There is no view called “${place.view}”. An address may name one of these: ${Object.keys(MAKERS).join(", ")}.`,
    place.unknownVersion !== undefined && `This link is of version “${place.unknownVersion}”, which this page does not know. It may have meant another question, so open it in a newer page.`,
    unused.length > 0 && `The address has ${unused.join(", ")}, which this view does not use.`,
    !fitsAnAddress(place.question) && "This text is too long for the address, so a link will not hold it.",
  ].filter((notice) => notice !== false);
  byId("notice").textContent = notices.join(" ");
  byId("notice").hidden = notices.length === 0;
  const question = Object.fromEntries(entries.filter(([option]) => view.form.names.includes(option)));
  return view.needs.some((option) => option in question) ? question : { ...view.example, ...question };
}

/** An answer to anything but what the form holds is dimmed, and nothing in it can be used. */
function guardTheAnswer({ form }: View): void {
  const isOld = form.isEdited || byId("view").getAttribute("aria-busy") === "true";
  for (const state of ["disabled", "inert"]) byId("answer").toggleAttribute(state, isOld);
}

function setBusy(view: View, isBusy: boolean): void {
  byId("view").setAttribute("aria-busy", String(isBusy));
  guardTheAnswer(view);
}

function tabOf(place: Place): Tab {
  return tabs.find(({ name }) => name === place.view) ?? tabs[0];
}

async function show(place: Place, stays: boolean): Promise<void> {
  const tab = tabOf(place);
  const [{ view }, question] = [tab, questionFor(tab, place)];
  abandon();
  open(tab);
  tab.link.href = addressOf({ view: tab.name, question });
  tab.wasShown = true;
  view.form.show(question);
  setBusy(view, true);
  try {
    view.result.hidden = false;
    speak(await view.show(question));
    const [first, last, chief] = view.inSight();
    const top = view.form.note ?? first;
    if (!stays) bringIntoView(top, last, chief === first ? top : chief);
  } catch (error) {
    if (error instanceof Abandoned) return;
    view.result.hidden = true;
    // A script that is refused must be in view, wherever it came from.
    view.form.refuse(refusalOf(error), error instanceof Refusal ? [...error.options, ...("ops" in question ? ["ops"] : [])] : []);
  }
  setBusy(view, false);
}

/** The way back to a view leads to all that was typed there, whether or not that was sent. */
function followAddress(): Promise<void> {
  const place = readAddress(location.hash);
  const { view, link, name, wasShown } = tabOf(place);
  const isAReturn = wasShown && place.unknownVersion === undefined && addressOf(place) === link.hash;
  const own = isAReturn ? { view: name, question: view.form.draft } : place;
  // An older address gives way to today's for the same question, so that a copied link has today's names.
  if (isAReturn || place.wasMigrated) history.replaceState(null, "", addressOf(own));
  return show(own, isAReturn || Object.keys(place.question).length === 0);
}

/** Before a link leaves a view, the history gets what was typed there. Back then finds it, even if a link replaces it. */
function noteTheDraft({ target }: MouseEvent): void {
  if (!(target instanceof Element && target.closest("a[href^='#']"))) return;
  const { view, link, name } = tabOf(readAddress(location.hash));
  const address = addressOf({ view: name, question: view.form.draft });
  if (address === link.hash) return;
  link.href = address;
  history.pushState(null, "", address);
}

async function start(): Promise<void> {
  const catalogue = await ask("catalogue", {});
  byId("version").textContent = catalogue.version;
  byId("starting").remove();
  byId("view").hidden = false;
  addTabs(catalogue);
  byId("cancel").addEventListener("click", cancel);
  addEventListener("keydown", ({ key }) => key === "Escape" && !byId("working").hidden && cancel());
  addEventListener("click", noteTheDraft);
  // Any step through the history has this event, and so has a link within the page.
  addEventListener("popstate", () => void followAddress());
  history.scrollRestoration = "manual";
  history.replaceState(null, "", withoutAQuery(location.href, tabs.flatMap(({ view }) => view.form.names)));
  await followAddress();
}

start().catch((error: unknown) => fill(document.getElementById("starting") ?? byId("question"), refusalOf(error)));
