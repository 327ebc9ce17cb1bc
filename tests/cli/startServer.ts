import fs from "node:fs";
import { request, type IncomingHttpHeaders } from "node:http";
import os from "node:os";
import path from "node:path";
import { text as readText } from "node:stream/consumers";
import type { TestContext } from "node:test";
import { EditedFile } from "../../cli/edit/save/EditedFile";
import { serveEditor } from "../../cli/edit/serveEditor";

interface Answer {
	status?: number;
	headers: IncomingHttpHeaders;
	text: string;
}

/** Serves the editor for a file in a new folder until the test ends. The folder stands in for `dist` too. */
export async function startServer(context: TestContext, name: string, content?: string | Buffer) {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), "keywire-edit-"));
	context.after(() => fs.rmSync(folder, { recursive: true, force: true }));
	const file = path.join(folder, name);
	if (content !== undefined) fs.writeFileSync(file, content);
	const server = await serveEditor(await EditedFile.open(file), { port: 0, dist: folder, luauWeb: folder });
	context.after(() => server.close());

	const { port, searchParams } = new URL(server.url);
	const token = searchParams.get("token") ?? "";
	const send = (address: string, headers: Record<string, string> = {}, body?: string) =>
		new Promise<Answer>((resolve, reject) => {
			const method = body === undefined ? "GET" : "POST";
			request({ host: "127.0.0.1", port, path: address, method, headers }, async (response) =>
				resolve({ status: response.statusCode, headers: response.headers, text: await readText(response) }),
			)
				.on("error", reject)
				.end(body);
		});
	const call = async (address: string, body?: unknown) => {
		const { status, text } = await send(address, { "x-keywire-token": token }, JSON.stringify(body));
		return { status, ...JSON.parse(text) };
	};

	const opened = await call("/api/file");
	const save = (config: unknown, confirmed: string[] = [], version: string = opened.version) =>
		call("/api/save", { config, version, confirmed });
	return { folder, file, port, token, opened, send, call, save, onDisk: () => fs.readFileSync(file, "utf8") };
}
