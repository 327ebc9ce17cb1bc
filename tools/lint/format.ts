import { luauFolders, npmCommand, runSteps } from "./steps";

runSteps({
	Prettier: npmCommand("prettier", "prettier", "--write", "--log-level", "warn", "."),
	StyLua: npmCommand("@johnnymorganz/stylua-bin", "stylua", ...luauFolders),
});
