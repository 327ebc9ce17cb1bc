import { Controller, Flamework } from "@flamework/core";
import { ActionEvent, createInput } from "@rbxts/keywire";
import { invokeAsync, OnAction, OnMessage, OnRequest } from "@rbxts/keywire/flamework";
import { controls, Message, net } from "./network";

export const log = new Array<string>();
const input = createInput(controls);
net.client.replicate(input);

@Controller()
export class Hud {
	@OnAction(input, "Jump")
	public onJump(event: ActionEvent) {
		log.push(`Jump ${event.phase}`);
	}

	@OnMessage(net.client, Message.Health)
	public onHealth(health: number) {
		log.push(`health ${health}`);
	}

	@OnRequest(net.client, Message.Ready)
	public confirm() {
		log.push("ready");
	}
}

export const ignite = () => Flamework.ignite();
export const say = (text: string) => net.client.emit(Message.Chat, { text });
export const wave = () => net.client.emit("Wave");
export const buy = (item: number): boolean => invokeAsync(net.client, Message.Buy, item).expect();
export const hit = () => net.client.emit(Message.Hit, undefined, 25, undefined, "Head");
export const aim = () => net.client.emit(Message.Aim, 1, -1);
export function trade() {
	const [why, taken] = net.client.call(Message.Trade, undefined, 1);
	const [whyLater, takenLater] = invokeAsync(net.client, Message.Trade, undefined, 2).expect();
	return `${why} ${taken} ${whyLater} ${takenLater}`;
}
