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

	@OnAction(net.server, "Jump", "Started")
	public onJump(player: Player, event: ReplicatedEvent) {
		log.push(`${player.Name} ${event.action} ${event.phase}`);
	}
}

export const ignite = () => Flamework.ignite();
export const retire = () => Modding.removeListener(Modding.resolveSingleton(Shop));
export const shout = () =>
	net.server.use({
		stage: "receive",
		messages: [Message.Chat],
		handler: ({ data, updateData }) => updateData({ text: data.text.upper() }),
	});
