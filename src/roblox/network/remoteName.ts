/** The name of a network's RemoteEvent, a child of ReplicatedStorage. */
export function remoteName(network: string): string {
	return `Keywire.${network}`;
}
