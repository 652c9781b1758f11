// The controls that hold a question. Each shows its flag, since messages and commands name that.

import { type Child, element } from "./dom.js";
import type { Catalogue, Heap, Question } from "./messages.js";

export interface Field {
  element: HTMLElement;
  /** The options that it holds. */
  names: string[];
  show(question: Question): void;
  /** Those of its options that are set. */
  read(): Question;
}

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** A phone must not correct keys and names. */
export const AS_TYPED = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

function caption(text: string, flag: string | null): HTMLElement {
  return element("span", {}, text, " ", flag !== null && element("code", { class: "flag" }, `--${flag.replace(/^(first|second)-/, "")}`));
}

export function labelled(text: string, flag: string | null, control: Control, hint?: Child): HTMLElement {
  return element("label", { class: "field" }, caption(text, flag), control, hint && element("small", {}, hint));
}

function valued(name: string, control: Control, label: HTMLElement, keepsEmpty = false): Field {
  return {
    element: label,
    names: [name],
    show(question) {
      const value = question[name] ?? "";
      // An address may have another name for a library, or a wrong value. Either must stay in view.
      if (control instanceof HTMLSelectElement) {
        control.querySelector(".foreign")?.remove();
        const isListed = [...control.options].some((option) => option.value === value);
        if (!isListed) control.append(element("option", { class: "foreign", value }, value));
      }
      control.value = value;
    },
    read: () => (control.value.trim() !== "" || keepsEmpty ? { [name]: control.value } : {}),
  };
}

function line(name: string, text: string, placeholder = ""): Field {
  const control = element("input", { name, placeholder, size: "10", ...AS_TYPED });
  return valued(name, control, labelled(text, name, control));
}

function choice(name: string, text: string, options: Record<string, string>): Field {
  const control = element("select", { name }, ...Object.entries(options).map(([value, words]) => element("option", { value }, words)));
  return valued(name, control, labelled(text, name, control));
}

function toggle(name: string, text: string): Field {
  const control = element("input", { type: "checkbox", name });
  return {
    element: element("label", { class: "toggle" }, control, caption(text, name)),
    names: [name],
    show: (question) => (control.checked = name in question),
    read: () => (control.checked ? { [name]: "1" } : {}),
  };
}

export function size(): Field {
  const control = element("input", { name: "n", size: "12", placeholder: "500, 1e6 or 2^20", ...AS_TYPED });
  return valued("n", control, labelled("Number of keys, N", null, control), true);
}

/** A box for keys or a script. If it `isNeeded`, an empty one is part of the question too. */
export function box(name: string, text: string, hint: string, isNeeded = true): Field {
  const control = element("textarea", { name, rows: name === "ops" ? "4" : "2", ...AS_TYPED });
  const label = labelled(text, name === "ops" ? name : null, control, hint);
  label.classList.add("wide");
  return valued(name, control, label, isNeeded);
}

/** A choice among the heaps that pass `serves`. With none chosen, it is the classic one. */
export function library(catalogue: Catalogue, name: string, text: string, serves: (heap: Heap) => boolean = () => true): Field {
  const option = (text: (heap: Heap) => string) => (heap: Heap) => element("option", { value: heap.name }, text(heap));
  const [classic, ...models] = catalogue.models.filter(serves).map(option((heap) => `${heap.name}: ${heap.title}`));
  const libraries = catalogue.libraries.filter(serves).map(option((heap) => `${heap.title} (${heap.name})`));
  const control = element(
    "select",
    { name },
    classic,
    element("optgroup", { label: "Real libraries" }, ...libraries),
    element("optgroup", { label: "Models: the algorithms that they follow" }, ...models),
  );
  const field = valued(name, control, labelled(text, "model", control));
  field.element.classList.add("library");
  return { ...field, show: (question) => field.show({ [name]: catalogue.models[0].name, ...question }) };
}

const WORKLOAD_HINTS: Record<string, string> = {
  top: "The heap holds only K keys. A max-heap keeps the smallest K, and a min-heap the largest.",
  merge: "A run is a list that is already sorted: rising for a min-heap, and falling for a max-heap.",
};

/** A sort, or `--top K`, or `--merge K`. */
export function workload(): Field {
  const kinds = { "": "Sort all the keys", top: "Keep the top K (--top)", merge: "Merge K runs (--merge)" };
  const kind = element("select", { name: "workload" }, ...Object.entries(kinds).map(([value, words]) => element("option", { value }, words)));
  const k = element("input", { name: "k", size: "6", value: "3", ...AS_TYPED });
  const kLabel = labelled("K", null, k);
  const hint = element("small", { class: "hint" });
  const names = ["top", "merge"];
  const show = (question: Question): void => {
    kind.value = names.find((name) => name in question) ?? "";
    k.value = question[kind.value] ?? k.value;
    kLabel.hidden = hint.hidden = kind.value === "";
    hint.textContent = WORKLOAD_HINTS[kind.value] ?? "";
  };
  const read = (): Question => (kind.value === "" ? {} : { [kind.value]: k.value });
  return { element: element("div", { class: "row" }, labelled("Workload", null, kind), kLabel, hint), names, show, read };
}

export const heapifies = (): Field => toggle("heapify", "Fill the heap from the whole array at once");
export const pushes = (): Field => toggle("push", "Fill the heap by inserting one key at a time");
export const ties = (): Field => toggle("ties", "Allow equal keys");
export const order = (): Field => choice("order", "Key at the root", { "": "The library's own", max: "Largest (max-heap)", min: "Smallest (min-heap)" });

/** The rarer options of any heap. */
export function heapOptions(): Field[] {
  return [
    line("arity", "Children of a node", "the library's own"),
    line("tie-rule", "Tie rule, such as left or right", "the library's own"),
    choice("cost", "What is counted", { "": "Comparisons", swaps: "Swaps" }),
  ];
}

const LOOPS = { "": "The library's own", replace: "Replace the root", "pop-push": "Pop, then push", "push-pop": "Push, then pop" };

/** The rarer options of a workload. */
export function workloadOptions(): Field[] {
  return [
    choice("phase", "Phase that counts", { "": "All of it", build: "Building the heap", select: "The keys after the first K", extract: "Emptying it" }),
    choice("loop", "How a key enters the full heap", LOOPS),
  ];
}

/** The options that one of two libraries may have alone. They take the place of those that both have. */
export function sideOptions(side: "first" | "second"): Field[] {
  return [
    line(`${side}-arity`, `Children of a node, in the ${side} alone`),
    choice(`${side}-loop`, `How a key enters, in the ${side} alone`, { ...LOOPS, "": "As in both" }),
    toggle(`${side}-push`, `Insert one key at a time, in the ${side} alone`),
  ];
}

/** The options that say how pasted keys are read. */
export function readingOptions(): Field[] {
  return [
    line("column", "Column of the keys"),
    line("label", "Column of their labels"),
    line("skip", "Values to skip"),
    choice("decimal", "Decimal mark", { "": "Guess it", point: "Point", comma: "Comma" }),
    toggle("text", "Compare the keys as words"),
    toggle("list", "Read all the rows as one list"),
  ];
}
