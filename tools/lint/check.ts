import { root } from "../root";
import { run } from "../run";
import { findSelene, SELENE_MISSING } from "./selene";
import { luauFolders, npmCommand, runSteps } from "./steps";

function selene(): number {
	const program = findSelene();
	if (program !== undefined) return run(program, luauFolders, root);
	console.error(SELENE_MISSING);
	return 1;
}

runSteps({
	ESLint: npmCommand("eslint", "eslint", "--max-warnings", "0", "."),
	Prettier: npmCommand("prettier", "prettier", "--check", "--log-level", "warn", "."),
	StyLua: npmCommand("@johnnymorganz/stylua-bin", "stylua", "--check", ...luauFolders),
	Selene: selene,
});
