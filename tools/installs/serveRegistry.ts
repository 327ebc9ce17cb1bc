import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { commitFolder } from "./commitFolder";

/** The part of a Wally manifest that names a release. */
export interface WallyManifest {
	package: { name: string; version: string };
}

/** Serves a Wally registry of one package on loopback, with its index in `folder`. `url` goes in a `wally.toml`. */
export async function serveRegistry(
	folder: string,
	manifest: WallyManifest,
	zip: Buffer,
): Promise<{ url: string; close: () => void }> {
	const { name, version } = manifest.package;
	const server = http.createServer((request, response) => {
		if (request.url === `/v1/package-contents/${name}/${version}`) response.end(zip);
		else response.writeHead(404).end();
	});
	await once(server.listen(0, "127.0.0.1"), "listening");

	const index = path.join(folder, "index");
	const api = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
	fs.mkdirSync(path.dirname(path.join(index, name)), { recursive: true });
	fs.writeFileSync(path.join(index, "config.json"), JSON.stringify({ api }));
	fs.writeFileSync(path.join(index, name), `${JSON.stringify(manifest)}\n`);
	return { url: commitFolder(index, path.join(folder, "index.git")), close: () => server.close() };
}
