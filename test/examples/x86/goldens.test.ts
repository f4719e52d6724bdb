import { testGoldens } from "lamina-nanopass/testing";
import compiler from "../../../examples/x86/lamina.config.ts";

testGoldens(new URL("../../../examples/x86/goldens", import.meta.url), {
  compiler,
  cover: compiler.pipeline.passes.map(({ name }) => name),
});
