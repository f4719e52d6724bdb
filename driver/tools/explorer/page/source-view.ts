/** The source, with notes beside their lines, and the light that ties it to what it became. */
import type { Note } from "../recording.ts";
import { codeLine } from "./code.ts";
import { element, fromLine } from "./dom.ts";

export function sourceLines(source: string, notes: readonly Note[]): HTMLElement[] {
  const lines = source.trimEnd().split(/\r?\n/);
  const notesOn = new Map<number, Map<string, HTMLElement>>();
  for (const { line, severity, message } of notes) {
    const place = Math.min(line, lines.length);
    notesOn.set(place, (notesOn.get(place) ?? new Map()).set(message, element("p", `note ${severity}`, message)));
  }
  const at = (line: number): HTMLElement[] => [...(notesOn.get(line)?.values() ?? [])];
  const numbered = lines.flatMap((text, i) => [
    fromLine(i + 1, element("div", "source-line", element("small", "", String(i + 1)), codeLine([[text, 0]]))),
    ...at(i + 1),
  ]);
  return [...at(0), ...numbered];
}

/** Lights everything tied to the line, and brings the first of it into view in each of the panes. */
export function light(line: number, panes: readonly HTMLElement[]): void {
  for (const lit of document.querySelectorAll(".lit")) lit.classList.remove("lit");
  for (const tied of document.querySelectorAll(`[data-line="${line}"]`)) tied.classList.add("lit");
  for (const pane of panes) {
    const first = pane.querySelector(".lit");
    first?.closest("details")?.setAttribute("open", "");
    first?.scrollIntoView({ block: "nearest" });
  }
}

export function lineAt({ target }: Event): number {
  return Number((target instanceof Element && target.closest("[data-line]")?.getAttribute("data-line")) ?? 0);
}
