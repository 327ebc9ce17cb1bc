/** The name of a network's RemoteEvent, a child of ReplicatedStorage. */
export function remoteName(network: string): string {
	return `Keywire.${network}`;
}

/** The name of its UnreliableRemoteEvent, a child of that. */
export const UNRELIABLE_NAME = "Unreliable";
