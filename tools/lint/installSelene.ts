import { runOrExit } from "../run";
import { findSelene, INSTALL_TO_CACHE } from "./selene";

if (findSelene() === undefined) {
	console.log("Selene is missing. Building it with Cargo, which takes a few minutes.");
	runOrExit("cargo", INSTALL_TO_CACHE);
}
