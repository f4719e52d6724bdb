/** What a compilation starts from: a Haskell source, or a dump that is already part of the way. */

import type { AnyNode } from "../../../ir/kit/node.ts";
import { type Dump, type DumpSyntax, dumpSyntaxOf, readDump } from "../../../ir/kit/text/dump.ts";
import { ReadError } from "../../../ir/kit/text/read-error.ts";
import { Source } from "../../../ir/parse/source.ts";
import type { Pipeline } from "../../kit/pipeline.ts";
import { isFile, LARGEST_DUMP_MB, readText } from "../../tools/node/files/read.ts";
import { InputError, spanAt } from "../../tools/report.ts";

export interface Input extends Dump {
  /** The Haskell file that spans refer to, and its text if it is still there. */
  readonly file: string;
  readonly text: string | undefined;
  /** Present for a dump. */
  readonly syntax?: DumpSyntax;
}

export function sourceInput(file: string, text: string): Input {
  const program = { tag: "Source", file, text };
  return { language: Source, program, file, text };
}

export function readInput(file: string, pipeline: Pipeline): Input {
  const isHaskell = /\.l?hs$/.test(file);
  const { text } = isHaskell ? readText(file) : readText(file, LARGEST_DUMP_MB);
  const named = file.endsWith(".json") ? "json" : file.endsWith(".sexp") ? "sexp" : undefined;
  const syntax = isHaskell ? undefined : (dumpSyntaxOf(text) ?? named);
  if (!syntax) return sourceInput(file, isHaskell || !isFile(file) ? text : readText(file).text);
  try {
    const dump = readDump(text, pipeline.languages);
    const source = headerOf(dump.program).file ?? file;
    return { ...dump, syntax, file: source, text: textIfReadable(source) };
  } catch (thrown) {
    if (!(thrown instanceof ReadError)) throw thrown;
    const span = spanAt(thrown.line, thrown.column);
    throw new InputError({ code: "invalid-dump", file, span, message: thrown.message, text });
  }
}

function textIfReadable(file: string): string | undefined {
  try {
    return /\.l?hs$/.test(file) ? readText(file).text : undefined;
  } catch {
    return undefined;
  }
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
