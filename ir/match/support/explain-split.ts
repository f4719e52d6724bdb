/** The sentences with which group-equations explains the mixture rule. */
import { displayName } from "../../shared/names.ts";
import type { Demanding, Row } from "./rows.ts";
import type { Split } from "./runs.ts";

export function explainSplit(above: Row, below: Row, why: Split): string {
  const [upper, lower] = [`row ${above.number}`, `row ${below.number}`];
  const reasons: Record<Split, string> = {
    "already-matched": `${upper} has nothing left to test, so ${lower} is reached only if its guards fail`,
    "nothing-to-test": `${upper} ${step(above)}, but ${lower} matches whatever is there`,
    "other-variable": `${upper} ${step(above)}, but ${lower} first ${step(below)}`,
    "other-kind": `${upper} ${step(above)}, but ${lower} ${step(below)}`,
    "other-literal": `its literal is not that of ${upper}, and the type's own == may accept both, so their order matters`,
    "other-k": `${upper} ${step(above)} and ${lower} ${step(below)}, and one value can match both`,
    "other-view": `${upper} ${step(above)}, but ${lower} looks at it through another function`,
  };
  return `Row ${below.number} starts a new group: ${reasons[why]}.`;
}

function step({ next }: Row): string {
  return next ? describe(next.subject, next.pattern) : "has matched";
}

function describe(subject: string, pattern: Demanding): string {
  switch (pattern.tag) {
    case "PCon":
      return `tests ${subject} for the constructor ${displayName(pattern.name)}`;
    case "PPrimitive":
      return `tests ${subject} for a ${pattern.kind === "string" ? "string" : "primitive literal"}`;
    case "POverloaded":
      return `compares ${subject} with an overloaded literal`;
    case "PNPlusK":
      return `tests ${subject} for n+${pattern.k}`;
    case "PBang":
      return `evaluates ${subject}`;
    case "PView":
      return pattern.synonym
        ? `tests ${subject} for the pattern synonym ${displayName(pattern.synonym)}`
        : `applies a view to ${subject}`;
  }
}
