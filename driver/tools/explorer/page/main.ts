/** The explorer page. Its whole state, the step and the filter, lives in the URL's fragment. */
import type { RecordedStep, Recording } from "../recording.ts";
import { useLexicon } from "./code.ts";
import { definitionsIn } from "./comparison.ts";
import { element } from "./dom.ts";
import { light, lineAt, sourceLines } from "./source-view.ts";
import { stepList } from "./step-list.ts";
import { stepView } from "./step-view.ts";

function readRecording(): Promise<Recording> {
  const bytes = Uint8Array.from(atob(document.getElementById("recording")?.textContent ?? ""), (byte) =>
    byte.charCodeAt(0),
  );
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

function start(recording: Recording): void {
  const { steps } = recording;
  useLexicon(recording.lexicon);
  const isStop = ({ outcome, reference, figures }: RecordedStep): boolean =>
    outcome === "changed" || outcome === "failed" || reference !== undefined || figures.length > 0;
  const opening =
    steps.find(({ outcome }) => outcome === "failed") ??
    steps.find(({ reference }) => reference !== undefined) ??
    steps.find(isStop) ??
    steps[0];
  const place = (): { step: RecordedStep | undefined; only: string } => {
    const fragment = new URLSearchParams(location.hash.slice(1));
    return {
      step: steps.find(({ name }) => name === fragment.get("pass")) ?? opening,
      only: fragment.get("only") ?? "",
    };
  };
  const go = (step: RecordedStep | undefined, only = place().only): void => {
    if (step) location.hash = new URLSearchParams({ pass: step.name, ...(only && { only }) }).toString();
  };

  const { list, mark } = stepList(steps, go);
  const [title, filter, view, source] = [
    element("h1", ""),
    element("select", ""),
    element("div", "view"),
    element("div", "source"),
  ];
  const keys = element("p", "legend", "← → step · Shift: every pass · J K source line · / filter");
  document.title = `${recording.file} · Lamina`;
  document.body.append(
    list,
    element("main", "", element("header", "", title, element("label", "", "Definition ", filter)), view),
    element("aside", "", element("header", "", element("h2", "", recording.file)), source, keys),
  );
  view.tabIndex = source.tabIndex = 0;

  const render = (): void => {
    const { step, only } = place();
    source.replaceChildren(...sourceLines(recording.source, [...recording.diagnostics, ...(step?.remarks ?? [])]));
    if (!step) return;
    const names = new Set([
      "",
      only,
      ...[step.after, step.before].flatMap((each) => [...definitionsIn(recording, each).keys()]),
    ]);
    filter.replaceChildren(...[...names].sort().map((name) => new Option(name || "all", name, false, name === only)));
    title.textContent = step.name;
    view.replaceChildren(stepView(recording, step, only));
    view.scrollTop = 0;
    mark(step);
    if (only)
      source
        .querySelector(`[data-line="${view.querySelector<HTMLElement>("[data-line]")?.dataset.line}"]`)
        ?.scrollIntoView();
  };

  let litLine = 0;
  const point = (line: number, panes: readonly HTMLElement[]): void => {
    litLine = line;
    light(line, panes);
  };
  const move = (by: 1 | -1, everyPass: boolean): void => {
    const { step } = place();
    const ahead = by === 1 ? steps : steps.toReversed();
    go(ahead.slice(step ? ahead.indexOf(step) + 1 : 0).find((each) => everyPass || isStop(each)));
  };
  addEventListener("hashchange", render);
  filter.addEventListener("change", () => go(place().step, filter.value));
  view.addEventListener("mouseover", (event) => point(lineAt(event), [source]));
  source.addEventListener("mouseover", (event) => point(lineAt(event), []));
  source.addEventListener("click", (event) => point(lineAt(event), [view]));
  addEventListener("keydown", (event) => {
    const { key, shiftKey } = event;
    if (key === "Escape") view.focus();
    if (event.altKey || event.ctrlKey || event.metaKey || event.target === filter) return;
    if (key === "ArrowRight" || key === "ArrowLeft") move(key === "ArrowRight" ? 1 : -1, shiftKey);
    else if (key === "j") point(Math.min(litLine + 1, source.querySelectorAll(".source-line").length), [source, view]);
    else if (key === "k") point(Math.max(litLine - 1, 1), [source, view]);
    else if (key === "/") filter.focus();
    else return;
    event.preventDefault();
  });
  render();
}

readRecording().then(start);
