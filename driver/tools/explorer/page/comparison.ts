/** Two programs side by side, definition by definition. */
import { diffArrays, diffWordsWithSpace } from "diff";
import type { Line, Named, Recording } from "../recording.ts";
import { codeLine, textOf } from "./code.ts";
import { element, fold } from "./dom.ts";

/** Past this many edits, a diff is slow to find and no help to read. */
const MOST_EDITS = 400;

/** A definition that passes made from the wanted one counts as it. */
export function isWanted({ name, origin }: Named, only: string): boolean {
  return only === "" || name === only || origin === only;
}

export function definitionsIn(recording: Recording, program: number, only = ""): Map<string, Line[]> {
  const { programs, definitions, lines } = recording;
  const found = (programs[program] ?? []).flatMap((index) => definitions[index] ?? []);
  const wanted = found.filter((definition) => isWanted(definition, only));
  return new Map(wanted.map((definition) => [definition.name, definition.lines.map((index) => lines[index] ?? [])]));
}

export function comparison(
  recording: Recording,
  programs: readonly [number, number],
  titles: readonly string[],
  only: string,
): HTMLElement {
  const [left, right] = [definitionsIn(recording, programs[0], only), definitionsIn(recording, programs[1], only)];
  const names = [...new Set([...right.keys(), ...left.keys()])];
  const isSame = (name: string): boolean =>
    left.get(name)?.map(textOf).join("\n") === right.get(name)?.map(textOf).join("\n");
  const show = (name: string): HTMLElement =>
    element(
      "section",
      "definition",
      element("h4", "", name || "program"),
      rows(left.get(name) ?? [], right.get(name) ?? []),
    );
  const [same, changed] = [names.filter(isSame), names.filter((name) => !isSame(name))];
  return element(
    "div",
    "comparison",
    element(
      "div",
      "row titles",
      titles.map((title) => element("h3", "", title)),
    ),
    names.length === 0 ? element("p", "", `Nothing defines ${only} at this step.`) : [],
    changed.map(show),
    same.length === 0 ? [] : fold(`${same.length} unchanged`, changed.length === 0, same.map(show)),
  );
}

function rows(left: readonly Line[], right: readonly Line[]): HTMLElement[] {
  const parts = diffArrays(left.map(textOf), right.map(textOf), { maxEditLength: MOST_EDITS }) ?? [];
  const made: HTMLElement[] = [];
  let [l, r, removed, added] = [0, 0, 0, 0];
  const pairUp = (leftCount: number, rightCount: number, differs: boolean): void => {
    for (let i = 0; i < Math.max(leftCount, rightCount); i++) {
      made.push(row(i < leftCount ? left[l++] : undefined, i < rightCount ? right[r++] : undefined, differs));
    }
  };
  for (const part of parts) {
    if (part.removed) removed += part.count;
    else if (part.added) added += part.count;
    else {
      pairUp(removed, added, true);
      pairUp(part.count, part.count, false);
      [removed, added] = [0, 0];
    }
  }
  pairUp(left.length - l, right.length - r, true);
  return made;
}

function row(left: Line | undefined, right: Line | undefined, differs: boolean): HTMLElement {
  const words =
    (differs && left && right && diffWordsWithSpace(textOf(left), textOf(right), { maxEditLength: 40 })) || [];
  const cell = (line: Line | undefined, side: "removed" | "added"): HTMLElement => {
    const own = words.filter((word) => word[side] || !(word.added || word.removed));
    const isChanged = own.flatMap((word) => word.value.split("").map(() => word[side] && word.value.trim() !== ""));
    return line ? element("div", differs ? side : "", codeLine(line, isChanged)) : element("div", "absent");
  };
  return element("div", "row", cell(left, "removed"), cell(right, "added"));
}
