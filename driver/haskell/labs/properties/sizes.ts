/** Random functions in Core: the guidance that each of their bindings gets. */
import fc from "fast-check";
import type { AnyNode } from "../../../../ir/kit/node.ts";
import { forEachNode } from "../../../../ir/kit/traverse.ts";
import { Core } from "../../../../ir/optimise/core.ts";
import type { Expr, Guidance } from "../../../../ir/optimise/support/syntax.ts";
import { displayName } from "../../../../ir/shared/names.ts";
import { provide } from "../../../../passes/kit/context.ts";
import { Flags } from "../../../../passes/shared/services.ts";
import type { Pipeline } from "../../../kit/pipeline.ts";
import { programOf } from "../../../kit/untyped.ts";
import type { LabProperty } from "../../../tools/labs/property.ts";
import { optionsFrom } from "../../flags.ts";
import { arbitraryBody, moduleAround } from "../support/arbitrary-core.ts";
import { type Decisions, firstDifference } from "./decisions.ts";

export const SIZE_ASPECTS = ["size", "arguments", "result", "threshold"] as const;
type Aspect = (typeof SIZE_ASPECTS)[number];

const measurement = ({ arity, size }: Guidance): string =>
  `arity ${arity} and ${size === undefined ? "no size" : `size ${size}`}`;

const SHOWN: Record<Aspect, (guidance: Guidance) => string> = {
  size: measurement,
  arguments: ({ argDiscounts }) => `argument discounts [${argDiscounts.join(", ")}]`,
  result: ({ resultDiscount }) => `result discount ${resultDiscount}`,
  threshold: measurement,
};

function decisionsIn(module: AnyNode, aspect: Aspect): Decisions {
  const decisions = new Map<string, string>();
  forEachNode(Core, programOf(Core, module), (node) => {
    if (node.tag === "Bind" && node.guidance)
      decisions.set(`The guidance of ${displayName(node.name)}`, SHOWN[aspect](node.guidance));
  });
  return decisions;
}

/** Near the threshold, a result discount makes the verdict depend on when one gives up. So no test has both. */
export function sizes({ aspect }: { aspect: Aspect }): LabProperty<[Expr, string[]]> {
  const setting = (name: string, min: number, max: number): fc.Arbitrary<string> =>
    fc.integer({ min, max }).map((value) => `-funfolding-${name}=${value}`);
  const flags =
    aspect === "threshold"
      ? fc.tuple(setting("creation-threshold", 3, 12))
      : fc.tuple(
          setting("creation-threshold", 9999, 9999),
          setting("fun-discount", 6, 8),
          setting("dict-discount", 1, 3),
        );
  return {
    inputs: fc.tuple(arbitraryBody(aspect !== "threshold"), flags),
    focus: "subject",
    judge([body, flags], { pipeline, pass: { name }, reference }) {
      const services = [provide(Flags, optionsFrom(flags, pipeline))];
      const decide = (steps: Pipeline): Decisions => {
        const { program } = steps.from(name).until(name).run(moduleAround(body), { services });
        return program ? decisionsIn(program, aspect) : new Map();
      };
      const difference = firstDifference(decide(pipeline.replace(name, reference)), decide(pipeline));
      return difference && `${difference}\nThe flags were ${flags.join(" ")}.`;
    },
  };
}
