import { createLoopback } from "@rbxts/keywire";
import { invokeAsync } from "@rbxts/keywire/flamework";

export const wire = createLoopback({
	messages: { Double: { from: "both", data: "u8", reply: "u16", timeout: 1 } },
});
export const client = wire.join("Ada");

export const askServer = (amount: number): Promise<number> => invokeAsync(client, "Double", amount);
export const askClient = (amount: number): Promise<number> => invokeAsync(wire.server, "Ada", "Double", amount);
