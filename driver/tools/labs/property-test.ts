/** A random test: a property, tried on seeded inputs. A failing input is shrunk before it is shown. */
import { join } from "node:path";
import fc from "fast-check";
import type { Language } from "../../../ir/kit/language.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import { builtInProperty } from "../../haskell/labs/properties/index.ts";
import type { Candidate } from "../node/labs/candidate.ts";
import { isOwnProperty, type Lab, type PropertyTest } from "../node/labs/lab-folder.ts";
import type { PreparedTest } from "../node/labs/prepare-test.ts";
import { loadGuest } from "../node/user-code/guest-passes.ts";
import { narrowed, showDump } from "../show-program.ts";
import { Bench } from "./bench.ts";
import { describeThrown, section } from "./problems.ts";
import type { LabProperty } from "./property.ts";

export async function propertyTest(lab: Lab, test: PropertyTest, candidate: Candidate): Promise<PreparedTest> {
  const property = isOwnProperty(test)
    ? await loadProperty(join(lab.folder, test.property))
    : builtInProperty(test.property, test.options);
  const bench = new Bench(candidate);

  const judge = (input: unknown): string | undefined => {
    [candidate.latest, bench.source] = [undefined, undefined];
    try {
      return property.judge(input, bench) || undefined;
    } catch (thrown) {
      return describeThrown(thrown) || "An error without a message was thrown.";
    }
  };
  const show = (language: Language, program: AnyNode): string => {
    try {
      return showDump(narrowed({ language, program }, property.focus), "pretty");
    } catch {
      return `(something that is no program of ${language.grammar.name})`;
    }
  };
  /** It keeps what there is to show now, and leaves the printing for when it is wanted. */
  const explanation = (problem: string, title: string): (() => string) => {
    const [{ latest, pass }, { source }] = [candidate, bench];
    return () => {
      const given = latest && show(pass.from, latest.input);
      const made = latest?.output && show(pass.to, latest.output);
      const input = source ?? given;
      const output = made && (made === given ? "Your pass left it as it was." : section("Your pass gave:", made));
      return [problem, input && section(`${title} (seed ${lab.seed}):`, input), output].filter(Boolean).join("\n\n");
    };
  };

  return {
    explain: (problem) => explanation(problem, "The input")(),
    run(shrinkingMs) {
      let smallest: (() => string) | undefined;
      let deadline = Number.POSITIVE_INFINITY;
      const holds = (input: unknown): boolean => {
        if (performance.now() > deadline) throw new fc.PreconditionFailure(true);
        const problem = judge(input);
        if (problem === undefined) return true;
        smallest = explanation(problem, "The smallest input found");
        deadline = Math.min(deadline, performance.now() + shrinkingMs);
        return false;
      };
      // Tests that share a generator would otherwise all draw the same inputs.
      const seed = [...test.name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, lab.seed);
      fc.check(fc.property(property.inputs, holds), { seed, numRuns: test.runs });
      return smallest?.();
    },
  };
}

const hasMethod = (value: unknown, name: string): boolean => typeof Reflect.get(Object(value), name) === "function";

async function loadProperty(file: string): Promise<LabProperty> {
  const isProperty = (value: unknown): value is LabProperty =>
    hasMethod(value, "judge") && hasMethod(Reflect.get(Object(value), "inputs"), "generate");
  const exported = (await loadGuest(file)).default;
  if (isProperty(exported)) return exported;
  throw new Error(`${file} should \`export default { inputs, judge }\`, where inputs is an arbitrary of fast-check.`);
}
