// Builds dist/ alone, for a change to cli/ or editor/ that leaves out/ as it is.
import { buildDist } from "./buildDist";

buildDist();
