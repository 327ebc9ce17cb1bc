import { Flamework, Modding, OnInit, OnStart, Service } from "@flamework/core";
import type { ReplicatedEvent } from "@rbxts/keywire";
import { invokeAsync, OnAction, OnMessage, OnRequest } from "@rbxts/keywire/flamework";
import { Message, net } from "./network";

export const log = new Array<string>();
export const audited = new Array<string>();

abstract class Greeter {
	protected readonly greeting = "waves";

	@OnMessage(net.server, "Wave")
	public onWave(player: Player) {
		log.push(`${player.Name} ${this.greeting}`);
	}
}

@Service()
class Shop extends Greeter implements OnInit, OnStart {
	public onInit() {
		task.wait(0.1);
		log.push("init");
	}

	public onStart() {
		log.push("start");
	}

	@OnMessage(net.server, Message.Chat)
	public onChat(player: Player, data: { text: string }) {
		log.push(`${player.Name}: ${data.text}`);
		net.server.emit(player, Message.Health, 80);
	}

	@OnMessage(net.server, Message.Chat)
	public audit(_: Player, data: { text: string }) {
		audited.push(data.text);
	}

	@OnRequest(net.server, Message.Buy)
	public async buy(player: Player, item: number) {
		await invokeAsync(net.server, player, Message.Ready);
		return item === 7;
	}

	@OnMessage(net.server, Message.Hit)
	public onHit(_: Player, note: string | undefined, damage: number, crit?: boolean, part?: string) {
		log.push(`${note} ${damage} ${crit} ${part}`);
	}

	@OnMessage(net.server, Message.Hit)
	public auditHit(_: Player, note: string | undefined, damage: number, crit?: boolean, part?: string) {
		audited.push(`${note} ${damage} ${crit} ${part}`);
	}

	@OnRequest(net.server, Message.Trade)
	public trade(_: Player, offer: string | undefined, count: number) {
		return $tuple(offer, count + 1);
	}

	@OnAction(net.server, "Jump", "Started")
	public onJump(player: Player, event: ReplicatedEvent) {
		log.push(`${player.Name} ${event.action} ${event.phase}`);
	}
}

export const ignite = () => Flamework.ignite();
export function aims() {
	const seen = new Array<string>();
	for (const [player, x, y] of net.server.poll(Message.Aim)) seen.push(`${player.Name} ${x} ${y}`);
	return seen;
}
export const retire = () => Modding.removeListener(Modding.resolveSingleton(Shop));
export const shout = () =>
	net.server.use({
		stage: "receive",
		messages: [Message.Chat],
		handler: ({ data, updateData }) => updateData({ text: data.text.upper() }),
	});
