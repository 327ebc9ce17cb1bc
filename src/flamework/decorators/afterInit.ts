import { fail } from "../../common/fail";

type Visit = (object: object) => void;

/**
 * Visits each of Flamework's listeners, present and future, starting after every `onInit` and before any `onStart`.
 * Messages that were waiting are delivered as a method connects, so any earlier would reach an object that is not ready.
 */
export function afterInit(decorator: string, added: Visit, removed: Visit): void {
	// Imported here, so that the rest of this entry point works without Flamework.
	const [isLoaded, core] = import("@flamework/core").await();
	if (!isLoaded) fail(decorator, `needs Flamework. Run \`npm install @flamework/core\`. Loading it gave: ${core}`);
	const { Modding, Reflect } = core;

	class Connector {
		public onStart(): void {
			Modding.onListenerAdded(added);
			Modding.onListenerRemoved(removed);
		}
	}
	// What the transformer would write for a singleton. Keywire is built without it.
	Reflect.defineMetadata(Connector, "identifier", "@rbxts/keywire:Connector");
	Reflect.defineMetadata(Connector, "flamework:implements", ["$:flamework@OnStart"]);
	Reflect.defineMetadata(Connector, "flamework:singleton", true);
	Reflect.defineMetadata(Connector, "flamework:loadOrder", -math.huge);
}
