// The paper's game. The form holds the goal and the keys that were pulled, and the Rust code plays them.

import { addressOf, without } from "../address.js";
import { Board } from "../board.js";
import { type Child, bringIntoView, button, element, fill } from "../dom.js";
import { ask } from "../engine.js";
import { goal, unseen } from "../fields.js";
import { Form } from "../form.js";
import type { Game, Pull, Question } from "../messages.js";
import { actions, saving, terminal } from "../parts.js";
import { snapshot } from "../save.js";
import { Trail } from "../trail.js";
import type { Surroundings, View } from "../view.js";

/** The full trees, and the sizes on both sides of a loss that no game can avoid. */
const GOALS = [7, 12, 13, 15, 28, 29, 31, 63, 127];
const USUAL_GOAL = 12;
const RULES = [
  "A move undoes one pop of heapsort. You pull a key down into the dashed place, the keys above it each move down a level, and a new largest key takes the root. The tree must still be a heap afterwards, so you may pull only the keys with a thick border.",
  "You score the comparisons that the pop makes, which is the number after the plus. So your total is what it costs to empty your heap. You win if no game of the goal's size scores more. The best move now is not always the best later. (The command calls a move's score its credit, and your total the payoff.)",
];

function describe(last: Pull | null): string {
  return last ? `You pulled down ${last.key}, and scored ${last.credit}.` : "There is only one key, so click 1 to begin.";
}

export function gameView({ go }: Surroundings): View {
  const trail = new Trail("pulls");
  const form = new Form(
    {
      main: [goal(GOALS, USUAL_GOAL), unseen("pulls")],
      actions: [button("Hint", () => void hint()), button("Undo", undo), button("Start again", startAgain)],
    },
    go,
  );
  const board = new Board((key) => void go(withPulls([...pulls(), String(key)])), say);
  const [standing, words, command] = [element("div", { class: "standing" }), element("div"), element("div")];
  const [headline, aim, remark] = [element("h2", { class: "headline" }), element("p", { class: "aim" }), element("p", { class: "remark", role: "status" })];
  const [saves, replay] = [element("div"), element("a", { class: "button" }, "Sort the keys that build this heap")];
  let current: Promise<Game> | undefined;

  function pulls(): string[] {
    return form.read().pulls?.split(",") ?? [];
  }

  function withPulls(keys: string[]): Question {
    return { ...(keys.length > 0 && { pulls: keys.join(",") }), ...without("pulls", form.read()) };
  }

  function startAgain(): void {
    trail.note(form.read(), withPulls([]));
    void go(withPulls([]));
  }

  function undo(): void {
    void go(trail.back(form.read()) ?? withPulls(pulls().slice(0, -1)));
  }

  function say(text: string): void {
    fill(remark, text);
  }

  async function hint(): Promise<void> {
    const game = await current?.catch(() => undefined);
    if (!game) return;
    const { outlook, verdict } = game;
    if (outlook.kind === "open") board.point(outlook.hint);
    say(outlook.kind === "open" ? `Pull down ${outlook.hint.key}. That keeps the goal within reach.` : `There is no hint. ${verdict}`);
    bringIntoView(form.element, board.element);
  }

  /** What to do once the goal is won or lost. */
  function wayOn({ outlook, goal: size, heap }: Game): Child {
    const next = GOALS.find((keys) => keys > Math.max(size, heap.length));
    if (outlook.kind === "lost") return button(`Undo ${outlook.undo} move${outlook.undo === 1 ? "" : "s"}`, () => void go(withPulls(pulls().slice(0, -outlook.undo))));
    return outlook.kind === "won" && next !== undefined && button(`Go on to ${next} keys`, () => void go({ ...form.read(), goal: String(next) }));
  }

  return {
    title: "The game",
    intro: "Build the heap that is hardest to empty, by running heapsort backwards. Click a key with a thick border to pull it into the dashed place, and score the number under it.",
    example: {},
    needs: [],
    form,
    result: element("div", { class: "result" }, headline, aim, standing, board.element, words, element("h3", {}, "The rules"), ...RULES.map((text) => element("p", {}, text)), saves, command),
    inSight: () => [form.element, board.element, board.element],
    async show(question) {
      const hadFocus = [board.element, standing].some((part) => part.contains(document.activeElement));
      const game = await (current = ask("game", question));
      const { summary, outlook, heap } = game;
      board.draw(game, hadFocus);
      fill(headline, `${summary.headline}${outlook.kind === "won" && heap.length === game.goal ? ". You won!" : ""}`);
      fill(aim, game.aim);
      say(outlook.kind === "open" ? describe(game.last) : game.verdict);
      standing.dataset.outlook = outlook.kind;
      fill(standing, remark, wayOn(game));
      fill(words, ...summary.sentences.map((text) => element("p", {}, text)));
      replay.href = addressOf({ view: "sort", question: { keys: game.input } });
      fill(saves, actions(saving("heap", () => `game-${heap.length}-keys`, () => snapshot(board.picture)), replay));
      fill(command, terminal(summary.command));
      return `${summary.headline}. ${game.verdict}`;
    },
  };
}
