/** The steps down the side, by stage. A stage that repeats itself folds away into rounds. */
import type { RecordedStep } from "../recording.ts";
import { element, fold } from "./dom.ts";

const MARKS = { changed: "●", unchanged: "○", skipped: "–", failed: "✕" };

export function stepList(
  steps: readonly RecordedStep[],
  choose: (step: RecordedStep) => void,
): { list: HTMLElement; mark(step: RecordedStep): void } {
  const buttons = new Map(steps.map((step) => [step, button(step, choose)]));
  const folds = groupsOf(steps).map(({ title, members }) => {
    const changed = members.filter(({ outcome }) => outcome === "changed").length;
    return fold(
      [title, element("small", "", ` ${changed} of ${members.length}`)],
      false,
      members.flatMap((step) => buttons.get(step) ?? []),
    );
  });
  const list = element("nav", "", element("p", "legend", "● changed it · nodes · ms"), folds);
  list.ariaLabel = "Passes";
  const mark = (chosen: RecordedStep): void => {
    for (const [step, each] of buttons) each.ariaCurrent = step === chosen ? "step" : null;
    const current = buttons.get(chosen) ?? null;
    for (const group of folds) group.open = group.contains(current);
    current?.scrollIntoView({ block: "nearest" });
  };
  return { list, mark };
}

function button(step: RecordedStep, choose: (step: RecordedStep) => void): HTMLButtonElement {
  const { name, outcome, nodes, milliseconds } = step;
  const made = element(
    "button",
    outcome,
    element("span", "", `${MARKS[outcome]} ${name}`),
    element("small", "", String(nodes)),
    element("small", "", milliseconds.toFixed(1)),
  );
  made.title = `${name}: ${outcome}`;
  made.addEventListener("click", () => choose(step));
  return made;
}

function groupsOf(steps: readonly RecordedStep[]): { title: string; members: RecordedStep[] }[] {
  const groups: { title: string; members: RecordedStep[] }[] = [];
  for (const step of steps) {
    if (step.group !== groups.at(-1)?.title) groups.push({ title: step.group, members: [] });
    groups.at(-1)?.members.push(step);
  }
  return groups;
}
