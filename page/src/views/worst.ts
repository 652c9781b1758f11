// The most that N keys can cost, its chart, and the input.

import { addressOf, without } from "../address.js";
import { type Child, element, fill, listing } from "../dom.js";
import { Refusal, ask } from "../engine.js";
import { OF_A_HEAP, OF_A_WORKLOAD, library, options, size, workload } from "../fields.js";
import { Form } from "../form.js";
import type { Budget, Question, WorstInput } from "../messages.js";
import { actions, answer, attempt, commandLine, refusalOf, saving, sentence, terminal } from "../parts.js";
import { copy, download, svgFile } from "../save.js";
import { Stage } from "../stage.js";
import type { Surroundings, View } from "../view.js";

/** In characters. A longer input is played only on request, in the view for keys. */
const LONGEST_PLAYED = 200;

async function wholeInput(question: Question): Promise<Blob> {
  const parts: string[] = [];
  await ask("input", question, { hearPart: (part) => parts.push(part) });
  return new Blob(parts, { type: "text/plain" });
}

/** The number for a test, and a link to the answer for each way that it covers. */
function budgetOf(question: Question, { headline, covered, ways }: Budget): HTMLElement {
  const heading = (text: string): HTMLElement => element("th", { scope: "col" }, text);
  const line = ({ budget, flags, options, isShown }: Budget["ways"][number]): HTMLElement => {
    const link = element("a", { href: addressOf({ view: "worst", question: { ...question, ...options } }) }, element("code", {}, flags));
    return element("tr", {}, element("td", {}, budget), element("td", {}, link, isShown && " (the way shown below)"));
  };
  return element(
    "section",
    { class: "budget" },
    element("h2", {}, headline),
    element("p", {}, sentence(covered)),
    ways.length > 0 && element("table", {}, element("tr", {}, heading("Budget"), heading("Way")), ...ways.map(line)),
  );
}

function inputOf(question: Question, { title, keys, file, refusal, command }: WorstInput): Child[] {
  const heading = element("h3", {}, title);
  if (refusal !== null) return [heading, refusalOf(Refusal.of(refusal, command))];
  const elsewhere = keys !== null && addressOf({ view: "sort", question: { keys, ...without("heapify", without("n", question)) } });
  const works = {
    "Copy the input": async () => copy(keys ?? (await (await wholeInput(question)).text()), "the input"),
    "Download it": async () => download(file, await wholeInput(question)),
  };
  return [
    heading,
    keys !== null && listing("keys", keys),
    actions(works, elsewhere && element("a", { href: elsewhere, class: "button" }, "Step through it, or change it")),
    element("details", {}, element("summary", {}, "The command that writes it"), commandLine(command)),
  ];
}

async function showChart(place: HTMLElement, question: Question): Promise<void> {
  const { wide, narrow, name, command } = await ask("chart", question);
  const alt = "A chart of the worst case against the number of keys. The text above gives its value for your N.";
  const image = element("img", { class: "chart", alt, src: URL.createObjectURL(svgFile(narrow)) });
  image.addEventListener("load", () => URL.revokeObjectURL(image.src));
  fill(
    place,
    element("h3", {}, "How it grows with N"),
    image,
    actions(saving("chart", () => name, () => wide)),
    element("details", {}, element("summary", {}, "The command that draws it"), commandLine(command)),
  );
}

export function worstView({ catalogue, go }: Surroundings): View {
  const form = new Form(
    {
      main: [size(), library(catalogue, "model", "Library"), workload()],
      submit: "Show the worst case",
      more: options(catalogue, `order ${OF_A_HEAP} ${OF_A_WORKLOAD} heapify push ties`),
    },
    go,
  );
  const [words, command] = [element("div"), element("div")];
  const [input, chart] = [element("div", { class: "input" }), element("div", { class: "plot" })];
  const stage = new Stage();
  stage.element.prepend(element("h3", {}, "Watch that input run"));

  async function showTheRest(question: Question, keys: string | null | undefined): Promise<void> {
    if (keys && keys.length <= LONGEST_PLAYED) stage.show(await ask("run", { ...without("n", question), keys }));
    await showChart(chart, question);
  }

  return {
    title: "Worst case",
    intro: "Heapsort builds a heap of the values to sort, called keys, and then empties it. Which order of the keys makes it work hardest?",
    example: { n: "12" },
    needs: ["n"],
    form,
    result: element("div", { class: "result" }, element("div", { class: "columns" }, element("div", {}, words, input), chart), stage.element, command),
    inSight: () => [words, words.querySelector(".answer") ?? words, words],
    async show(question) {
      const bound = await ask("bound", question);
      fill(words, budgetOf(question, bound.budget), answer(bound.summary));
      fill(input, ...(bound.input ? inputOf(question, bound.input) : []));
      fill(command, terminal(bound.summary.command));
      stage.show();
      void attempt(chart, () => showTheRest(question, bound.input?.keys));
      return `${bound.budget.headline}. ${bound.summary.headline}`;
    },
  };
}
