// Every heap on one workload.

import { element, fill } from "../dom.js";
import { ask } from "../engine.js";
import { OF_A_SCRIPT, OF_A_WORKLOAD, OF_KEYS, box, options, size, workload } from "../fields.js";
import { Form } from "../form.js";
import { actions, saving, sentence, terminal } from "../parts.js";
import { copy, download, svgFile } from "../save.js";
import type { Surroundings, View } from "../view.js";

/** The columns that hold words. The others hold numbers. */
const OF_WORDS = ["name", "status", "libraries"];

function tableOf([names, ...rows]: string[][]): HTMLElement {
  const kind = (column: number): Record<string, string> => ({ class: OF_WORDS.includes(names[column]) ? names[column] : "number" });
  // A line may break between two names or flags, but not at a hyphen within one.
  const words = (text: string): (HTMLElement | string)[] => text.split(/( )/).map((word) => (word === " " ? word : element("span", {}, word)));
  const line = (cells: string[]): HTMLElement => element("tr", {}, ...cells.map((text, column) => element("td", kind(column), ...words(text))));
  const header = element("tr", {}, ...names.map((name, column) => element("th", { scope: "col", ...kind(column) }, name)));
  return element("div", { class: "ways", role: "region", "aria-label": "The heaps", tabindex: "0" }, element("table", {}, header, ...rows.map(line)));
}

function chartOf(svg: string): HTMLElement {
  const image = element("img", { class: "chart whole", alt: "A chart of the table above.", src: URL.createObjectURL(svgFile(svg)) });
  image.addEventListener("load", () => URL.revokeObjectURL(image.src));
  return element("div", {}, image, actions(saving("chart", () => "heaps", () => svg)));
}

export function chooseView({ catalogue, go }: Surroundings): View {
  const form = new Form(
    {
      main: [size(), workload()],
      submit: "Compare the heaps",
      more: [
        box("models", "Only these heaps", "Names between commas, each with any flags of its own: heapq, heapq --push, weak-heap", false),
        box("keys", "Your own keys, in place of N", "For a merge, give each sorted run a line.", false),
        box("ops", "Your own script, in place of N", "Any keys above are the heap that it starts from.", false),
        ...options(catalogue, `order arity cost ${OF_A_WORKLOAD} heapify push ties ${OF_KEYS} ${OF_A_SCRIPT}`),
      ],
    },
    go,
  );
  const [words, rest] = [element("section", { class: "answer" }), element("div")];

  return {
    title: "Which heap?",
    intro: "Each row is one way to do the work, with the libraries that do it so. It shows the typical cost beside the worst.",
    example: { n: "1000" },
    needs: ["n", "keys", "ops"],
    form,
    result: element("div", { class: "result" }, words, rest),
    inSight: () => [words, words, words],
    async show(question) {
      const { task, grid, legend, notes, csv, markdown, latex, svg, command } = await ask("choose", question);
      fill(words, element("h2", { class: "headline" }, task), ...notes.map((text) => element("p", { class: "note" }, sentence(text))));
      const tables = {
        "Copy the table as Markdown": () => copy(markdown, "the table"),
        "Copy it as LaTeX": () => copy(latex, "the table"),
        "Save it as CSV": async () => download("heaps.csv", new Blob([csv], { type: "text/csv" })),
      };
      fill(rest, tableOf(grid), ...legend.map((text) => element("p", {}, text)), actions(tables), svg !== null && chartOf(svg), terminal(command));
      return task;
    },
  };
}
