/** From an entry in a lab's manifest to a test that can run. A fault in the lab is thrown here, and costs no marks. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Entrant } from "../../labs/bench.ts";
import { isOwnProperty, type Lab, type LabTest, type PropertyTest } from "../../labs/manifest.ts";
import type { PreparedTest } from "../../labs/marks.ts";
import { namedProperty } from "../../labs/named-properties.ts";
import { describeThrown } from "../../labs/problems.ts";
import { programTest } from "../../labs/program-test.ts";
import type { LabProperty } from "../../labs/property.ts";
import { propertyTest } from "../../labs/property-test.ts";
import { readText } from "../files/read.ts";
import type { Project } from "../project.ts";

export async function prepareTest(project: Project, lab: Lab, test: LabTest, entrant: Entrant): Promise<PreparedTest> {
  try {
    if ("property" in test) return propertyTest(lab, test, await propertyOf(project, lab, test), entrant);
    const file = join(lab.folder, test.program);
    const prints = test.prints && readFileSync(join(lab.folder, test.prints), "utf8").replaceAll("\r\n", "\n");
    return programTest(lab, test, { file, text: readText(file).text, prints }, entrant);
  } catch (thrown) {
    throw new Error(`The test "${test.name}" cannot run: ${describeThrown(thrown)}`);
  }
}

const hasMethod = (value: unknown, name: string): boolean => typeof Reflect.get(Object(value), name) === "function";

async function propertyOf({ compiler, code }: Project, lab: Lab, test: PropertyTest): Promise<LabProperty> {
  if (!isOwnProperty(test)) return namedProperty(compiler, lab.pass, test.property, test.options);
  const isProperty = (value: unknown): value is LabProperty =>
    hasMethod(value, "judge") && hasMethod(Reflect.get(Object(value), "inputs"), "generate");
  const file = join(lab.folder, test.property);
  const exported = (await code.load(file, "invalid-lab")).default;
  if (isProperty(exported)) return exported;
  throw new Error(`${file} should \`export default { inputs, judge }\`, where inputs is an arbitrary of fast-check.`);
}
