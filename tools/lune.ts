import { lunePath } from "./binaries/lunePath";
import { rojoPath } from "./binaries/rojoPath";
import { run } from "./run";

// Lune scripts build places themselves, and find Rojo through `ROJO`.
process.exit(run(lunePath(), process.argv.slice(2), undefined, { ROJO: rojoPath() }));
