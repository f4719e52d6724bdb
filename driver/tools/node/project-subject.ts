/** A project's compiler as goldens see it, with all that a command line can say in their `flags`. */
import type { GoldenSubject } from "../../kit/golden-trial.ts";
import { compilerSubject } from "../golden-subject.ts";
import { settingsFromWords } from "./cli/common-options.ts";
import type { Project } from "./project.ts";

/** `extra` follows each golden's own flags, as `--use` does to try a replacement against the same goldens. */
export function projectSubject(project: Project, extra: readonly string[] = []): GoldenSubject {
  return compilerSubject(project.compiler, (own, folder) => settingsFromWords(project, [...own, ...extra], folder));
}
