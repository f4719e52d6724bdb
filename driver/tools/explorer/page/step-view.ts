/** What one step did. */
import type { RecordedFigure, RecordedStep, Recording } from "../recording.ts";
import { comparison, isWanted } from "./comparison.ts";
import { type Child, element, fold } from "./dom.ts";
import { Palette } from "./palette.ts";
import { drawFigures } from "./pictures.ts";

/** More would push the program far down the page, and a graph takes time to lay out. */
const FIGURES_AT_FIRST = 4;

export function stepView(recording: Recording, step: RecordedStep, only: string): HTMLElement {
  const { before, after, reference, outcome } = step;
  const [languages = "", , ...delta] = step.grammar.trimEnd().split("\n");
  const deltaLines = delta.map((line) =>
    element("div", line.startsWith("+") ? "added" : line.startsWith("-") ? "removed" : "", line),
  );
  const figures = step.figures.filter((figure) => isWanted(figure, only));
  const errors = recording.diagnostics.filter(({ severity }) => severity === "error");
  const beside: Child =
    reference === undefined || outcome === "failed"
      ? []
      : comparison(recording, [reference, after], ["Reference", "Your pass"], only);
  return element(
    "article",
    "",
    element("p", "summary", step.summary),
    step.rule ? element("pre", "rule", step.rule) : [],
    fold(`Grammar: ${languages}`, delta.length > 1 && delta.length <= 5, element("pre", "grammar", deltaLines)),
    outcome === "failed" ? errors.map(({ message }) => element("p", "note error", message)) : [],
    outcome === "skipped" ? element("p", "", "This pass was skipped.") : [],
    figures.length === 0 ? [] : gallery(figures),
    beside,
    comparison(
      recording,
      [before, after],
      ["Before", outcome === "failed" ? "No output: still the input" : "After"],
      only,
    ),
  );
}

function gallery(figures: readonly RecordedFigure[]): HTMLElement {
  const palette = new Palette();
  const first = drawFigures(figures.slice(0, FIGURES_AT_FIRST), palette);
  const rest = figures.slice(FIGURES_AT_FIRST);
  const more = fold(`${rest.length} more`, false);
  more.addEventListener("toggle", () => more.append(drawFigures(rest, palette)), { once: true });
  return fold(`Pictures (${figures.length})`, true, first, rest.length > 0 ? more : []);
}
