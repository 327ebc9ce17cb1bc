import * as services from "@rbxts/services";

const UNRELIABLE_NAME = "Unreliable";
/** Tells a client that a server made this remote, and that it was not saved with the place. */
const LIVE_ATTRIBUTE = "Live";

/** The name of a network's RemoteEvent, a child of ReplicatedStorage. */
export function remoteName(network: string): string {
	return `Keywire.${network}`;
}

/** A network's RemoteEvent, with no parent yet. */
export function createRemote(network: string): RemoteEvent {
	const remote = new Instance("RemoteEvent");
	remote.Name = remoteName(network);
	remote.Archivable = false;
	remote.SetAttribute(LIVE_ATTRIBUTE, true);
	return remote;
}

export function createUnreliableRemote(parent: RemoteEvent): UnreliableRemoteEvent {
	const remote = new Instance("UnreliableRemoteEvent");
	remote.Name = UNRELIABLE_NAME;
	remote.Archivable = false;
	remote.Parent = parent;
	return remote;
}

/** The remote that a running server has made for a network. */
export function findRemote(network: string): RemoteEvent | undefined {
	const found = services.ReplicatedStorage.FindFirstChild(remoteName(network));
	return found?.IsA("RemoteEvent") && found.GetAttribute(LIVE_ATTRIBUTE) === true ? found : undefined;
}
