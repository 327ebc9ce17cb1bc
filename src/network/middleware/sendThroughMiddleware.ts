//!optimize 2
import type { Endpoint } from "../Endpoint";
import type { Link } from "../Link";
import { Passage, runMiddleware } from "./runMiddleware";
import type { Route } from "../protocol/Route";

/**
 * Sends a message that has middleware.
 *
 * @param onLost Hears that it will not be sent on a link after all.
 */
export function sendThroughMiddleware(
	endpoint: Endpoint,
	route: Route,
	entering: Passage,
	links: ReadonlyArray<Link>,
	id?: number,
	onLost?: () => void,
): void {
	if (links.isEmpty()) return;
	runMiddleware(endpoint, "send", route, links, entering, (link, passage) => {
		const sent =
			passage &&
			link.append(route, passage.frame.buffer, buffer.len(passage.frame.buffer), passage.frame.blobs, id);
		if (!sent) onLost?.();
	});
}
