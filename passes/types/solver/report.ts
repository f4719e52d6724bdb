/** Choosing which unsolved problems to report, so that no error is an echo of another. */
import { Numbers } from "../../../ir/shared/known-names.ts";
import type { Located } from "../../kit/context.ts";
import { spine, type Term, type Unknown } from "../terms/term.ts";
import { unknownsOf } from "../terms/walk.ts";
import { TypeWriter } from "../terms/write.ts";
import { type Explanation, explainEquation, explainWanted } from "./explain.ts";
import type { Instances } from "./instances.ts";
import { isHopeless, type Owner, type Problem } from "./problems.ts";

export interface Fault extends Explanation {
  readonly at: Located;
}

/** A plain mismatch leaves types undecided, and so does a missing instance. Graver faults hide lesser ones. */
function gravity(problem: Problem, { code }: Explanation): number {
  if (problem.kind === "equation") return isHopeless(problem) ? 3 : 1;
  return code === "ambiguous-type" ? 0 : 2;
}

export function faultsOf(problems: readonly Problem[], instances: Instances): Fault[] {
  const writer = new TypeWriter();
  const gravest = new Map<Owner, number>();
  const seen = new Map<Owner, Set<string | Unknown>>();
  const found: { problem: Problem; fault: Fault }[] = [];
  // Of the constraints on one type, `Num` tends to be nearest to the slip.
  const rank = (problem: Problem): number =>
    Number(problem.kind === "wanted" && spine(problem.constraint).name !== Numbers.Num);
  for (const problem of problems.toSorted((a, b) => rank(a) - rank(b))) {
    const { owner } = problem;
    const clash = problem.kind === "equation" ? problem.clash : undefined;
    const causes = clash
      ? [
          [clash.left, clash.right]
            .map((side) => writer.quote(side))
            .sort()
            .join(),
        ]
      : causesOfWanted(problem, writer);
    const earlier = seen.get(owner) ?? new Set();
    const keys = [...causes, `${problem.kind} on line ${problem.at?.span?.line}`];
    if (keys.some((key) => earlier.has(key))) continue;
    for (const cause of clash ? keys : causes) earlier.add(cause);
    seen.set(owner, earlier);
    const explanation =
      problem.kind === "wanted" ? explainWanted(problem, instances) : clash && explainEquation(problem, clash);
    if (!explanation) continue;
    gravest.set(
      owner,
      Math.max(gravest.get(owner) ?? (owner.failed ? 4 : owner.tainted ? 2 : 0), gravity(problem, explanation)),
    );
    found.push({ problem, fault: { ...explanation, at: problem.at?.span ? problem.at : owner.at } });
  }
  return found
    .filter(({ problem, fault }) => gravity(problem, fault) === gravest.get(problem.owner))
    .map(({ fault }) => fault);
}

function causesOfWanted(problem: Problem, writer: TypeWriter): (string | Unknown)[] {
  if (problem.kind !== "wanted") return [];
  return [writer.quote(problem.constraint), ...(problem.abandoned ? [] : unknownsOf([problem.constraint]))];
}

/** A faulty definition may have been the one to settle the `open` types of restricted bindings, so those are let be. */
export function withoutDoubts(
  problems: readonly Problem[],
  open: readonly Term[],
  hasOtherFaults: boolean,
): readonly Problem[] {
  const shared = new Set(unknownsOf(open));
  const certain = problems.filter(
    (each) =>
      each.kind !== "wanted" || isHopeless(each) || !unknownsOf([each.constraint]).some((part) => shared.has(part)),
  );
  return hasOtherFaults || certain.length > 0 ? certain : problems;
}
