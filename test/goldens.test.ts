import { testGoldens } from "lamina-nanopass/testing";
import { pipeline } from "../driver/haskell/pipeline.ts";

testGoldens(new URL("goldens", import.meta.url), { cover: pipeline.passes.map((step) => step.name) });
