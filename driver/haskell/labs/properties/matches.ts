/** Properties of the passes of the match stage, on random functions of a few clauses. */

import type { AnyNode, Program } from "../../../../ir/kit/node.ts";
import { forEachNode } from "../../../../ir/kit/traverse.ts";
import { Joined } from "../../../../ir/match/joined.ts";
import type { Elaborated } from "../../../../ir/types/elaborated.ts";
import type { Pipeline } from "../../../kit/pipeline.ts";
import { programOf } from "../../../kit/untyped.ts";
import type { LabProperty } from "../../../tools/labs/property.ts";
import { arbitraryMatch, type MatchProblem } from "../support/arbitrary-matches.ts";
import type { Sort } from "../support/arbitrary-values.ts";
import { describeDisagreement, findDisagreement } from "../support/match-agreement.ts";
import { moduleWith, World } from "../support/match-world.ts";

/** The steps up to Joined, in which all matching has become `case`. */
export function untilJoined(pipeline: Pipeline): Pipeline {
  return pipeline.while(({ stage }) => stage !== "constructors");
}

function matchSteps(pipeline: Pipeline): Pipeline {
  return untilJoined(pipeline).from(pipeline.steps.find(({ stage }) => stage === "records")?.name ?? "");
}

/** The steps get a copy, so that a pass that changes its input cannot change the question. */
function through(steps: Pipeline, module: Program<Elaborated>): AnyNode {
  const { program, diagnostics } = steps.run(structuredClone(module));
  if (program) return program;
  throw new Error(`The match is valid, but it drew an error: ${diagnostics.at(-1)?.message}`);
}

/** The compiled match picks the same clause, binds the same values and forces the same parts as the Report's rules. */
export function matchAgreement({ columns }: { columns: readonly Sort[] }): LabProperty<MatchProblem> {
  return {
    inputs: arbitraryMatch(columns),
    focus: World.subject,
    judge(problem, { pipeline }) {
      const found = findDisagreement(problem, (module) => programOf(Joined, through(matchSteps(pipeline), module)));
      return found && describeDisagreement(found);
    },
  };
}

/** The output has no more nodes of each of these forms than that of the built-in pass. */
export function matchEconomy({
  columns,
  forms,
}: {
  columns: readonly Sort[];
  forms: readonly string[];
}): LabProperty<MatchProblem> {
  return {
    inputs: arbitraryMatch(columns),
    focus: World.subject,
    judge({ clauses }, { pipeline, pass, reference }) {
      const tagsAfter = (steps: Pipeline): string[] => {
        const tags: string[] = [];
        forEachNode(pass.to, through(matchSteps(steps).until(pass.name), moduleWith(clauses)), (node: AnyNode) =>
          tags.push(node.tag),
        );
        return tags;
      };
      const [enough, yours] = [tagsAfter(pipeline.replace(pass.name, reference)), tagsAfter(pipeline)];
      for (const form of forms) {
        const [made = 0, needed = 0] = [yours, enough].map((tags) => tags.filter((tag) => tag === form).length);
        if (made > needed) return `The output has ${made} of ${form}, where ${needed} would do.`;
      }
      return undefined;
    },
  };
}
