import type { Binder } from "../../../ir/parse/support/binders.ts";
import type { Context } from "../../kit/context.ts";

/** Each name at its second occurrence, with a message. `complaint` completes a sentence that starts with the name. */
export function* repeatsIn(binders: readonly Binder[], complaint: string): Generator<[Binder, string]> {
  if (binders.length < 2) return;
  const firsts = new Map<string, Binder | undefined>();
  for (const binder of binders) {
    const first = firsts.get(binder.name);
    firsts.set(binder.name, firsts.has(binder.name) ? undefined : binder);
    if (!first) continue;
    const elsewhere =
      first.span && first.span.line !== binder.span?.line ? ` The first is at line ${first.span.line}.` : "";
    yield [binder, `\`${binder.name}\` ${complaint}${elsewhere}`];
  }
}

export function reportRepeats(binders: readonly Binder[], code: string, complaint: string, context: Context): void {
  for (const [at, message] of repeatsIn(binders, complaint)) context.error(at, code, message);
}

export const DEFINED_TWICE =
  "is defined twice. If these are equations of one function, they must be next to each other.";
