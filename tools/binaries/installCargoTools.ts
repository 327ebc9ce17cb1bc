import { selene } from "./selene";
import { wally } from "./wally";

selene.installIfMissing();
wally.installIfMissing();
