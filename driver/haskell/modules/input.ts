/** A module as it enters the pipeline, and what can be read off it at any point after that. */
import type { AnyNode } from "../../../ir/kit/node.ts";
import { Source } from "../../../ir/parse/source.ts";
import type { Input } from "../../tools/job.ts";

export function sourceInput(file: string, text: string): Input {
  const program = { tag: "Source", file, text };
  return { language: Source, program, file, text };
}

interface Header {
  readonly name: string | undefined;
  readonly file: string | undefined;
  readonly options: readonly string[];
  readonly imports: readonly string[];
}

/** As much of a module's header as its language has at this point. */
export function headerOf(program: AnyNode): Header {
  const fields = new Map<string, unknown>(Object.entries(program));
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  const words = (value: unknown): string[] => (Array.isArray(value) ? value.flatMap((item) => text(item) ?? []) : []);
  return {
    name: text(fields.get("name")),
    file: text(fields.get("file")),
    options: words(fields.get("options")),
    imports: words(fields.get("imports")),
  };
}
