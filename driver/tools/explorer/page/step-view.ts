/** What one step did. */
import type { RecordedStep, Recording } from "../recording.ts";
import { comparison, isWanted } from "./comparison.ts";
import { type Child, element, fold } from "./dom.ts";
import { drawFigure } from "./pictures.ts";

export function stepView(recording: Recording, step: RecordedStep, only: string): HTMLElement {
  const { before, after, reference, outcome } = step;
  const [languages = "", , ...delta] = step.grammar.trimEnd().split("\n");
  const deltaLines = delta.map((line) =>
    element("div", line.startsWith("+") ? "added" : line.startsWith("-") ? "removed" : "", line),
  );
  const figures = step.figures.filter(({ subject }) => isWanted(subject, only));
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
    figures.length === 0
      ? []
      : fold(`Pictures (${figures.length})`, true, element("div", "figures", figures.map(drawFigure))),
    beside,
    comparison(
      recording,
      [before, after],
      ["Before", outcome === "failed" ? "No output: still the input" : "After"],
      only,
    ),
  );
}
