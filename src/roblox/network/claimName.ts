import * as services from "@rbxts/services";
import { describe } from "../../common/describe";
import { fail, locate } from "../../common/fail";
import { remoteName } from "./remotes";

/** Of this copy of the module. Each Actor and each copy of Keywire has its own, so they go by marks in the DataModel. */
const namesInUse = new Set<string>();

function claim(name: string, isMarked: boolean): void {
	const problem = `there is already a network called ${describe(name)}. Give each network its own "name".`;
	if (namesInUse.has(name)) fail("name", problem);
	if (isMarked) {
		fail("name", `${problem} Another Actor or another copy of Keywire made it, and they cannot share a network.`);
	}
	namesInUse.add(name);
}

/** A running network's remote is not Archivable, so one that is came with the place. */
function removeSavedRemotes(name: string): void {
	for (const child of services.ReplicatedStorage.GetChildren()) {
		if (child.Name !== remoteName(name) || !child.IsA("RemoteEvent") || !child.Archivable) continue;
		const problem = "replaced this remote, which seems to have been saved with the place. Delete it in Studio.";
		warn(locate(child.GetFullName(), problem));
		child.Destroy();
	}
}

/** Throws if the name is in use, and returns what frees it. The server's mark is the remote itself. */
export function claimOnServer(name: string): () => void {
	if (!namesInUse.has(name)) removeSavedRemotes(name);
	claim(name, services.ReplicatedStorage.FindFirstChild(remoteName(name)) !== undefined);
	return () => namesInUse.delete(name);
}

/** As `claimOnServer`. A client's mark is a tag, which stays on its machine. */
export function claimOnClient(name: string): () => void {
	const storage = services.ReplicatedStorage;
	const tag = remoteName(name);
	claim(name, storage.HasTag(tag));
	storage.AddTag(tag);
	return () => {
		namesInUse.delete(name);
		storage.RemoveTag(tag);
	};
}
