/** A lab as it is stored: a folder with a manifest, a handout, a starter and tests. docs/labs.md gives the format. */
import { isAbsolute, join } from "node:path";
import * as z from "zod";
import { didYouMean } from "../../../../ir/kit/nearest.ts";
import { pipeline } from "../../../haskell/pipeline.ts";
import { messageOf } from "../../../kit/run-steps.ts";
import { UsageError } from "../../../kit/step.ts";
import { InputError } from "../../report.ts";
import { packageRoot } from "../files/package-paths.ts";
import { isFile, namesIn, readText } from "../files/read.ts";

export const FORMAT = 1;
export const MANIFEST = "lab.json";
export const HANDOUT = "README.md";
export const STARTER = "starter";
export const SOLUTION = "pass.ts";

const LABS = join(packageRoot, "labs");
const DIFFICULTIES = ["easy", "medium", "hard"] as const;

const path = z
  .string()
  .refine(
    (file) => !isAbsolute(file) && !file.split(/[\\/]/).includes(".."),
    "expected a path inside the lab's folder",
  );

const common = {
  name: z.string().min(1),
  points: z.number().positive(),
  visibility: z.enum(["visible", "hidden", "after_due_date", "after_published"]).default("visible"),
  /** What the test needs besides the files that it names. */
  files: z.array(path).optional(),
};

const programTest = z.strictObject({
  ...common,
  program: path,
  flags: z.array(z.string()).default([]),
  prints: path.optional(),
  reports: z.array(z.strictObject({ line: z.int().positive(), code: z.string() })).optional(),
});

const propertyTest = z.strictObject({
  ...common,
  property: path,
  options: z.record(z.string(), z.unknown()).default({}),
  runs: z.int().positive().default(50),
});

const manifest = z.strictObject({
  format: z.literal(FORMAT),
  name: z.string().min(1),
  title: z.string(),
  difficulty: z.enum(DIFFICULTIES).default("medium"),
  pass: z.string(),
  seed: z.int().nonnegative().default(1),
  /** Only in a working folder: where its lab came from. */
  startedFrom: z.enum(["package", "folder"]).optional(),
  tests: z.array(z.looseObject({})).min(1),
});

export type ProgramTest = z.output<typeof programTest>;
export type PropertyTest = z.output<typeof propertyTest>;
export type LabTest = ProgramTest | PropertyTest;

export interface Lab extends Omit<z.output<typeof manifest>, "tests"> {
  readonly folder: string;
  readonly tests: readonly LabTest[];
}

/** From easy to hard. */
export function builtInLabs(): Lab[] {
  const rank = ({ difficulty }: Lab): number => DIFFICULTIES.indexOf(difficulty);
  const place = ({ pass }: Lab): number => pipeline.steps.indexOf(pipeline.step(pass));
  return namesIn(LABS)
    .map((name) => openLab(join(LABS, name)))
    .sort((a, b) => rank(a) - rank(b) || place(a) - place(b));
}

export function isBuiltIn({ folder, name }: Lab): boolean {
  return folder === join(LABS, name);
}

/** A built-in lab's name comes first, so that a student's folder of that name never grades itself. */
export function findLab(nameOrPath: string): Lab {
  const names = namesIn(LABS);
  if (names.includes(nameOrPath)) return openLab(join(LABS, nameOrPath));
  if (isFile(join(nameOrPath, MANIFEST))) return openLab(nameOrPath);
  const advice = didYouMean(nameOrPath, names) || " See `lamina lab list`.";
  throw new UsageError(`${nameOrPath} is neither the name of a lab nor a folder with a ${MANIFEST}.${advice}`);
}

export function openLab(folder: string): Lab {
  const file = join(folder, MANIFEST);
  if (!isFile(file))
    throw new UsageError(`${folder} has no ${MANIFEST}. Make a working folder with \`lamina lab start\`.`);
  const refuse = (message: string): never => {
    throw new InputError({ code: "invalid-lab", file, message });
  };
  const parse = <T>(schema: z.ZodType<T>, value: unknown, where: string): T => {
    const { data, error } = schema.safeParse(value);
    const issue = error?.issues[0];
    return data ?? refuse(`${[where, ...(issue?.path ?? [])].join(".")}: ${issue?.message}.`);
  };

  const { text } = readText(file);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (thrown) {
    refuse(`This is not JSON: ${messageOf(thrown)}.`);
  }
  const { format } = parse(z.object({ format: z.number() }), json, "lab");
  if (format > FORMAT)
    refuse(`This lab has format ${format}, but this Lamina reads only up to ${FORMAT}. Update Lamina.`);
  const lab = parse(manifest, json, "lab");
  const passes = pipeline.passes.map(({ name }) => name);
  if (!passes.includes(lab.pass)) refuse(`There is no pass ${lab.pass}.${didYouMean(lab.pass, passes)}`);

  const tests = lab.tests.map((written, i) => {
    const test = parse<LabTest>("property" in written ? propertyTest : programTest, written, `lab.tests.${i}`);
    if ("program" in test && !test.prints && !test.reports) {
      refuse(`The test "${test.name}" expects nothing. Give it "prints" or "reports".`);
    }
    const missing = filesOf(test).find((each) => !isFile(join(folder, each)));
    return missing === undefined ? test : refuse(`The test "${test.name}" needs ${missing}, which is missing.`);
  });
  return { ...lab, folder, tests };
}

export function isOwnProperty({ property }: PropertyTest): boolean {
  return property.endsWith(".ts");
}

export function filesOf(test: LabTest): string[] {
  const named = "program" in test ? [test.program, test.prints ?? []] : isOwnProperty(test) ? [test.property] : [];
  return [...named.flat(), ...(test.files ?? [])];
}

export function manifestText({ folder: _, tests, ...heading }: Lab): string {
  return `${JSON.stringify({ ...heading, tests }, undefined, 2)}\n`;
}
