import { runNodeTests } from "../runNodeTests";
import { requireChromium } from "./findChromium";

runNodeTests("tests/editor", ["--test-concurrency=1"], { CHROMIUM: requireChromium() });
