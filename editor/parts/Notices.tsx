import type { Remark } from "../model/survey";
import { Remarks } from "./Remarks";

const SHOWN = 3;

/** What is wrong with the file as a whole. A long list folds, so that the bindings stay in view. */
export function Notices({ notices }: { readonly notices: ReadonlyArray<Pick<Remark, "level" | "text">> }) {
	return (
		<div class="notices">
			<Remarks remarks={notices.slice(0, SHOWN)} />
			{notices.length > SHOWN && (
				<details>
					<summary>{notices.length - SHOWN} more</summary>
					<Remarks remarks={notices.slice(SHOWN)} />
				</details>
			)}
		</div>
	);
}
