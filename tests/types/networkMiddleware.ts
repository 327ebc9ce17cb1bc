import { createNetwork, Drop, middleware, MiddlewareHandler } from "@rbxts/keywire";

const net = createNetwork({
	messages: {
		Chat: { from: "client", data: { text: "string" } },
		Score: { from: "both", data: "u8" },
	},
	middleware: [{ stage: "send", handler: middleware.debug() }],
});

const increment: MiddlewareHandler<number> = ({ data, updateData }) => updateData(data + 1);

net.client.use({ stage: "send", messages: ["Score"], handler: increment }).Disconnect();
net.use({ stage: "send", messages: ["Chat"], handler: middleware.maxSize(64) });
net.use({ stage: "receive", handler: middleware.simulatePing(0.1) });
net.server.use({ stage: "receive", handler: middleware.rateLimit({ perSecond: 1 }) });
net.server.use({
	stage: "receive",
	messages: ["Chat"],
	handler: (context) => {
		print(context.player?.UserId, buffer.len(context.getRawData().buffer));
		if (context.data.text === "") return Drop;
		context.updateData({ text: context.data.text.upper() });
	},
});

// @ts-expect-error The data of Chat is not a number.
net.client.use({ stage: "send", messages: ["Chat"], handler: increment });
// @ts-expect-error The data of any message at all is unknown.
net.client.use({ stage: "send", handler: increment });
// @ts-expect-error The new data is a number too.
net.client.use({ stage: "send", messages: ["Score"], handler: (context) => context.updateData("1") });
// @ts-expect-error There is no such message.
net.client.use({ stage: "send", messages: ["Caht"], handler: () => {} });
// @ts-expect-error There is no such stage.
net.client.use({ stage: "both", handler: () => {} });
// @ts-expect-error Only Drop drops; false would be ignored.
net.client.use({ stage: "send", handler: () => false });
