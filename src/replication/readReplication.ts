import { fail } from "../common/fail";
import { now } from "../common/now";
import type { Layer, ReadLayer } from "../network/Layer";
import { readActions } from "./readActions";

function failNoStates(): never {
	fail("states", 'this network has none. Declare them under "states" in its config.');
}

const NO_STATES: Layer = {
	client: () => ({ getState: failNoStates, onState: failNoStates }),
	server: () => ({ getState: failNoStates, setState: failNoStates }),
};

/** Both layers as one: actions to the server, and states from it. */
export const readReplication: ReadLayer = (config, routes, names) => {
	const actions = readActions(config, routes, names);
	const states =
		config.states === undefined ? NO_STATES : now(import("../states/readStates")).readStates(config, routes, names);
	return {
		client: (core, server) => ({ ...actions.client(core, server), ...states.client(core, server) }),
		server: (core, roster) => ({ ...actions.server(core, roster), ...states.server(core, roster) }),
	};
};
