import { luauFolders, npmCommand, runSteps, selene } from "./steps";

runSteps({
	ESLint: npmCommand("eslint", "eslint", "--max-warnings", "0", "."),
	Prettier: npmCommand("prettier", "prettier", "--check", "--log-level", "warn", "."),
	StyLua: npmCommand("@johnnymorganz/stylua-bin", "stylua", "--check", ...luauFolders),
	Selene: selene,
});
