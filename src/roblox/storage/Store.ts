import * as services from "@rbxts/services";
import type { BindingSave } from "../../input/types/rebinding";

/** Where saves are kept. Both functions may yield, and throw on failure. */
export interface Store {
	readonly read: (player: Player) => unknown;
	/** `change` gets what is stored, or `known` if the store cannot tell, and gives nothing to leave it alone. */
	readonly update: (player: Player, known: unknown, change: (stored: unknown) => BindingSave | undefined) => void;
	/** Whether `read` can be believed for a player who has left. */
	readonly readsAbsent: boolean;
}

export function dataStore(name: string): Store {
	// Even this throws, in a place that is not published.
	const open = () => services.DataStoreService.GetDataStore(name);
	return {
		read: ({ UserId }) => open().GetAsync(tostring(UserId))[0],
		update: ({ UserId }, _, change) => {
			open().UpdateAsync<unknown, unknown>(tostring(UserId), (stored) => $tuple(change(stored), [UserId]));
		},
		readsAbsent: true,
	};
}

export function ownStore(load: Store["read"], save: (player: Player, save: BindingSave) => void): Store {
	return {
		read: load,
		update: (player, known, change) => {
			const changed = change(known);
			if (changed !== undefined) save(player, changed);
		},
		// A profile that has been released looks like a new player's.
		readsAbsent: false,
	};
}
