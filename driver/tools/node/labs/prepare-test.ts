/** From an entry in a lab's manifest to a test that can run. A fault in the lab is thrown here, and costs no marks. */

import { describeThrown } from "../../labs/problems.ts";
import { programTest } from "../../labs/program-test.ts";
import { propertyTest } from "../../labs/property-test.ts";
import type { Candidate } from "./candidate.ts";
import type { Lab, LabTest } from "./lab-folder.ts";

export interface PreparedTest {
  /** Gives the problem, or nothing. The time for shrinking a failure never changes the verdict. */
  run(shrinkingMs: number): string | undefined;
  /** Adds the input that is being tried to a problem. */
  explain(problem: string): string;
}

export async function prepareTest(lab: Lab, test: LabTest, candidate: Candidate): Promise<PreparedTest> {
  try {
    return "program" in test ? programTest(lab, test, candidate) : await propertyTest(lab, test, candidate);
  } catch (thrown) {
    throw new Error(`The test "${test.name}" cannot run: ${describeThrown(thrown)}`);
  }
}
