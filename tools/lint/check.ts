import { selene } from "../binaries/selene";
import { root } from "../root";
import { run } from "../run";
import { luauFolders, npmCommand, runSteps } from "./steps";

function runSelene(): number {
	const program = selene.find();
	if (program !== undefined) return run(program, luauFolders, root);
	console.error(`Found no Selene that reads Luau. ${selene.advice}`);
	return 1;
}

runSteps({
	ESLint: npmCommand("eslint", "eslint", "--max-warnings", "0", "."),
	Prettier: npmCommand("prettier", "prettier", "--check", "--log-level", "warn", "."),
	StyLua: npmCommand("@johnnymorganz/stylua-bin", "stylua", "--check", ...luauFolders),
	Selene: runSelene,
});
