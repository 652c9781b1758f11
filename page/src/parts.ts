// The pieces that several views show.

import { type Child, bringIntoView, button, element, fill, listing, row } from "./dom.js";
import { Abandoned, Refusal } from "./engine.js";
import type { Command, Summary } from "./messages.js";
import { copy, download, pngFile, svgFile } from "./save.js";
import { toast } from "./status.js";

/** A message of the Rust code, as a sentence. One that opens with a name or a flag keeps its case. */
export function sentence(message: string): string {
  const opensWithAWord = /^(the|this|these|that|a|an|no|only|some|there|cannot|you|with|in) /.test(message);
  const text = opensWithAWord ? message[0].toUpperCase() + message.slice(1) : message;
  return /[.?]$/.test(text) ? text : `${text}.`;
}

export function refusalOf(error: unknown): HTMLElement {
  const { message, command } = error instanceof Refusal ? error : new Refusal(error instanceof Error ? error.message : String(error));
  return element("div", { class: "refusal", role: "alert" }, element("p", {}, sentence(message), command && " This command does it on your own computer:"), command && commandLine(command));
}

/** Does some work, and shows in `place` why it failed if it does. If the user has left that place, a toast says it. It gives that error. */
export async function attempt(place: HTMLElement, work: () => Promise<void>): Promise<unknown> {
  fill(place);
  try {
    await work();
  } catch (error) {
    if (error instanceof Abandoned) return;
    fill(place, refusalOf(error));
    if (place.offsetParent === null) toast(place.querySelector("p")?.textContent ?? "");
    return error;
  }
}

/** A row of buttons, with room beneath for any of them to be refused. Each rests until its work is done. */
export function actions(works: Record<string, () => Promise<void>>, ...others: Child[]): HTMLElement {
  const place = element("div");
  const buttons = Object.entries(works).map(([text, work]) => {
    const own = button(text, async () => {
      if (own.hasAttribute("aria-disabled")) return;
      own.setAttribute("aria-disabled", "true");
      await attempt(place, work);
      own.removeAttribute("aria-disabled");
      if (place.offsetParent && place.hasChildNodes()) bringIntoView(own, place);
    });
    return own;
  });
  return element("div", {}, row(...others, ...buttons), place);
}

/** The two ways to save a picture, for `actions`. Its file's name has no extension yet. */
export function saving(what: string, name: () => string, svg: () => string): Record<string, () => Promise<void>> {
  return {
    [`Save the ${what} as PNG`]: async () => download(`${name()}.png`, await pngFile(svg())),
    [`Save the ${what} as SVG`]: async () => download(`${name()}.svg`, svgFile(svg())),
  };
}

export function commandLine({ line, remarks }: Command): HTMLElement {
  return element(
    "div",
    {},
    ...remarks.map((remark) => element("p", {}, remark)),
    listing("command", line),
    actions({ "Copy the command": () => copy(line, "the command") }),
  );
}

/** The command that gives the same answer, and what it prints. */
export function terminal(command: Command): HTMLElement {
  return element(
    "section",
    { class: "terminal" },
    element("h3", {}, "The same answer in a terminal"),
    commandLine(command),
    command.output !== null && element("details", {}, element("summary", {}, "What it prints"), listing("output", command.output)),
  );
}

export function answer({ subject, headline, sentences, parts, notes }: Summary, level: "h2" | "h3" = "h2"): HTMLElement {
  const part = ([name, cost]: [string, string]): HTMLElement => element("div", {}, element("dt", {}, name), element("dd", {}, cost));
  return element(
    "section",
    { class: "answer" },
    element(level, { class: "headline" }, headline),
    element("p", { class: "subject" }, subject),
    ...sentences.map((text) => element("p", {}, text)),
    parts.length > 0 && element("dl", {}, ...parts.map(part)),
    ...notes.map((text) => element("p", { class: "note" }, sentence(text))),
  );
}
