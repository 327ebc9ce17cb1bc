import { rojoPath } from "./binaries/rojoPath";
import { run } from "./run";

process.exit(run(rojoPath(), process.argv.slice(2)));
