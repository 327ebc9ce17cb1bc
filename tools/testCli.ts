import { runNodeTests } from "./runNodeTests";

runNodeTests("tests/cli");
