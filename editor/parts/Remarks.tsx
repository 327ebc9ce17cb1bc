import type { Remark } from "../model/survey";

export function Remarks({ remarks }: { readonly remarks: ReadonlyArray<Pick<Remark, "level" | "text">> }) {
	return (
		<ul class="remarks" aria-live="polite">
			{remarks.map(({ level, text }) => (
				<li class={level}>{text}</li>
			))}
		</ul>
	);
}
