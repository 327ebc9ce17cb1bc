import { pathToFileURL } from "node:url";
import { runOrExit } from "../run";

const SETTINGS = ["user.name=Keywire", "user.email=keywire@example.invalid", "commit.gpgsign=false"];

/** Commits what Git does not ignore in `folder` to a new bare repository, and returns that one's `file:` URL. */
export function commitFolder(folder: string, repository: string): string {
	runOrExit("git", ["init", "--quiet", "--bare", "--initial-branch=main", repository]);
	const git = [...SETTINGS.flatMap((setting) => ["-c", setting]), "--git-dir", repository, "--work-tree", folder];
	runOrExit("git", [...git, "add", "--all"], folder);
	runOrExit("git", [...git, "commit", "--quiet", "--no-verify", "--message", "Snapshot"], folder);
	return pathToFileURL(repository).href;
}
