// The controls that hold a question. Each shows its flag, since the commands name that.

import { type Child, element } from "./dom.js";
import type { Catalogue, Heap, Question } from "./messages.js";

export interface Field {
  element: HTMLElement;
  /** What it is called. */
  title: string;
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
  return element("span", {}, text, " ", flag !== null && element("code", { class: "flag" }, `--${flag}`));
}

export function labelled(text: string, flag: string | null, control: Control, hint?: Child): HTMLElement {
  return element("label", { class: "field" }, caption(text, flag), control, hint && element("small", {}, hint));
}

function valued(name: string, control: Control, label: HTMLElement, keepsEmpty = false): Field {
  return {
    element: label,
    title: label.firstChild?.firstChild?.textContent ?? name,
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

/** The same field, which shows `usual` for a question that leaves its option out. */
function withUsual(usual: string, field: Field): Field {
  return { ...field, show: (question) => field.show({ [field.names[0]]: usual, ...question }) };
}

/** The field of one of the catalogue's options. On one `side` of two, it takes the place of the option that both have. */
export function option({ options }: Catalogue, flag: string, side?: "first" | "second"): Field {
  const { caption: words, isSwitch, choices, default: usual } = options[flag];
  const [name, text, unset] = side ? [`${side}-${flag}`, `${words}, in the ${side} alone`, "as in both"] : [flag, words, usual];
  if (isSwitch) return toggle(name, text, flag);
  const listed = [["", `Default: ${unset}`], ...choices].map(([value, meaning]) => element("option", { value }, meaning));
  const control = choices.length > 0 ? element("select", { name }, ...listed) : element("input", { name, placeholder: unset, size: "18", ...AS_TYPED });
  return valued(name, control, labelled(text, flag, control));
}

/** Those of these flags, which have spaces between them. */
export function options(catalogue: Catalogue, flags: string, side?: "first" | "second"): Field[] {
  return flags.split(" ").map((flag) => option(catalogue, flag, side));
}

function toggle(name: string, text: string, flag: string): Field {
  const control = element("input", { type: "checkbox", name });
  return {
    element: element("label", { class: "toggle" }, control, caption(text, flag)),
    title: text,
    names: [name],
    show: (question) => (control.checked = name in question),
    read: () => (control.checked ? { [name]: "1" } : {}),
  };
}

export function size(): Field {
  const control = element("input", { name: "n", size: "12", placeholder: "500, 1e6 or 2^20", ...AS_TYPED });
  return valued("n", control, labelled("Number of keys, N", null, control), true);
}

/** The sizes that a game may aim for. */
export function goal(sizes: number[], usual: number): Field {
  const control = element("select", { name: "goal" }, ...sizes.map((keys) => element("option", { value: String(keys) }, `${keys} keys`)));
  return withUsual(String(usual), valued("goal", control, labelled("Goal", "goal", control)));
}

/** An option that only buttons change. */
export function unseen(name: string): Field {
  const control = element("input", { type: "hidden", name });
  return valued(name, control, control);
}

/** A box for keys or a script. If it `isNeeded`, an empty one is part of the question too. */
export function box(name: string, text: string, hint: string, isNeeded = true): Field {
  const control = element("textarea", { name, rows: name === "ops" ? "4" : "2", ...AS_TYPED });
  const label = labelled(text, ["ops", "models"].includes(name) ? name : null, control, hint);
  label.classList.add("wide");
  return valued(name, control, label, isNeeded);
}

/** The keys that a script starts from. Its box has a name of its own, since a form may have other keys. */
export function firstKeys(): Field {
  const field = box("keys", "A heap to start from", "Its array, from the root on. You may leave this empty.", false);
  field.element.querySelector("textarea")?.setAttribute("name", "first-keys");
  return field;
}

/** A choice among the heaps that pass `serves`. With none chosen, it is the classic one. */
export function library(catalogue: Catalogue, name: string, text: string, serves: (heap: Heap) => boolean = () => true): Field {
  const entry = (text: (heap: Heap) => string) => (heap: Heap) => element("option", { value: heap.name }, text(heap));
  const [classic, ...models] = catalogue.models.filter(serves).map(entry((heap) => `${heap.name}: ${heap.title}`));
  const libraries = catalogue.libraries.filter(serves).map(entry((heap) => `${heap.title} (${heap.name})`));
  const control = element(
    "select",
    { name },
    classic,
    element("optgroup", { label: "Real libraries" }, ...libraries),
    element("optgroup", { label: "Models: the algorithms that they follow" }, ...models),
  );
  const field = valued(name, control, labelled(text, "model", control));
  field.element.classList.add("library");
  return withUsual(catalogue.models[0].name, field);
}

const WORKLOAD_HINTS: Record<string, string> = {
  top: "The heap holds only K keys. A max-heap keeps the smallest K, and a min-heap the largest.",
  merge: "A run is a list that is already sorted: rising for a min-heap, and falling for a max-heap.",
};

/** A sort, or `--top K`, or `--merge K`, or one of the `others`, whose options are in other fields. */
export function workload(others: Record<string, string> = {}): Field & { kind: HTMLSelectElement } {
  const kinds = { "": "Sort all the keys", top: "Keep the top K (--top)", merge: "Merge K runs (--merge)", ...others };
  const kind = element("select", { name: "workload" }, ...Object.entries(kinds).map(([value, words]) => element("option", { value }, words)));
  const k = element("input", { name: "k", size: "6", value: "3", ...AS_TYPED });
  const kLabel = labelled("K", null, k);
  const hint = element("small", { class: "hint" });
  const names = ["top", "merge"];
  const show = (question: Question): void => {
    kind.value = Object.keys(kinds).findLast((name) => name in question) ?? "";
    kLabel.hidden = hint.hidden = !names.includes(kind.value);
    if (!kLabel.hidden) k.value = question[kind.value];
    hint.textContent = WORKLOAD_HINTS[kind.value] ?? "";
  };
  const read = (): Question => (names.includes(kind.value) ? { [kind.value]: k.value } : {});
  return { element: element("div", { class: "row" }, labelled("Workload", null, kind), kLabel, hint), title: "Workload", names, show, read, kind };
}

/** The rarer options of any heap, of a workload, of pasted keys and of a script. */
export const OF_A_HEAP = "arity tie-rule cost";
export const OF_A_WORKLOAD = "phase loop";
export const OF_KEYS = "column label skip decimal doubtful-rows text list";
export const OF_A_SCRIPT = "verbs by";
