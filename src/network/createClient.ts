//!optimize 2
import { describe } from "../common/describe";
import { createSide } from "./createSide";
import { Endpoint } from "./Endpoint";
import { Messages } from "./Messages";
import type { Protocol } from "./protocol/Protocol";
import { receivePacket } from "./receivePacket";
import type { ClientTransport } from "./Transport";
import type { AnyMessages, NetworkClient } from "./types";

const SECONDS_OF_PATIENCE = 15;

export function createClient(protocol: Protocol, transport: ClientTransport): NetworkClient<AnyMessages, defined> {
	const endpoint = new Endpoint("client", protocol, transport);
	const messages = new Messages(endpoint);
	const link = endpoint.openLink(undefined);
	const recipients = [link];
	const chooseServer = () => 1;
	const layer = protocol.layer.client(endpoint, link);
	let patientUntil = transport.now() + SECONDS_OF_PATIENCE;

	transport.open({
		reached: () => {
			const isAnew = link.isReachable;
			link.isReachable = true;
			link.owesGreeting = true;
			link.agreement = "unknown";
			if (isAnew) endpoint.finish(link, "restarted");
		},
		left: () => endpoint.finish(link, "left"),
		received: (_, packet, blobs, unreliable) => receivePacket(endpoint, link, packet, blobs, unreliable),
		stepped: () => {
			endpoint.step();
			if (link.isReachable || transport.now() < patientUntil) return;
			patientUntil = math.huge;
			const detail = `the server has not created the network ${describe(protocol.name)} after ${SECONDS_OF_PATIENCE} seconds. Require its module from a server Script.`;
			endpoint.reporter.report("unreachable", undefined, undefined, detail);
		},
	});

	return {
		...createSide(messages),
		...layer,
		invoke(name: string, data?: unknown) {
			return messages.invoke(name, data, link);
		},
		emit(name: string, data?: unknown) {
			messages.send("emit", name, data, recipients, chooseServer);
		},
	} as never;
}
