/** Finds the pass in a user's file. */
import type { Pass } from "../../../../passes/kit/pass.ts";
import { isPass } from "../../../kit/untyped.ts";
import { InputError } from "../../report.ts";
import type { UserCode } from "./user-code.ts";

/** Takes the default export, or else the pass called `wanted`, or else the only pass that the file exports. */
export async function loadGuestPass(code: UserCode, file: string, wanted: string): Promise<Pass> {
  const exported = await code.load(file, "invalid-pass");
  const found = [...new Set(Object.values(exported).filter(isPass))];
  const chosen = isPass(exported.default) ? exported.default : found.find(({ name }) => name === wanted);
  const pass = chosen ?? (found.length === 1 ? found[0] : undefined);
  if (pass) return pass;
  const problem = found.length === 0 ? "no pass" : `${found.length} passes`;
  const message = `This file exports ${problem}. Export the one to use with \`export default definePass({ … })\`.`;
  throw new InputError({ code: "invalid-pass", file, message });
}
