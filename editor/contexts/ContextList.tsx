import { asObject, asText, contextsOf, JsonObject, priorityOf } from "../model/config";
import { addContext, Edit } from "../model/edits";
import { remarksOn, Survey } from "../model/survey";
import { NameInput } from "../parts/NameInput";

const PRIORITY_STEP = 50;

interface Props {
	readonly input: JsonObject;
	readonly survey?: Survey;
	readonly selected: number;
	readonly onSelect: (place: number) => void;
	readonly onEdit: (edit: Edit) => void;
}

/** The contexts as they stack, highest first. */
export function ContextList({ input, survey, selected, onSelect, onEdit }: Props) {
	const contexts = contextsOf(input);
	const ordered = contexts
		.map((context, place) => ({ context, place }))
		.sort((a, b) => priorityOf(b.context) - priorityOf(a.context));
	const troubleIn = (place: number, name: string) =>
		(survey?.contexts[place] ?? [])
			.flatMap((row) => remarksOn(survey!, name, row))
			.filter(({ level }) => level !== "note");

	function add(name: string): void {
		onEdit(addContext(name, Math.max(0, ...contexts.map(priorityOf)) + PRIORITY_STEP));
		onSelect(contexts.length);
	}
	return (
		<nav aria-label="Contexts">
			<h2 class="caption">Contexts</h2>
			{ordered.map(({ context, place }) => {
				const name = asText(context.name);
				const count = Object.keys(asObject(context.bindings)).length;
				const trouble = troubleIn(place, name);
				return (
					<button
						type="button"
						class="context"
						aria-current={place === selected}
						onClick={() => onSelect(place)}
					>
						<strong>{name || "Unnamed"}</strong>
						{trouble.length > 0 && (
							<b
								class={trouble.some(({ level }) => level === "error") ? "count error" : "count"}
								aria-label={`${trouble.length} problems`}
							>
								{trouble.length}
							</b>
						)}
						<small>
							Priority {priorityOf(context)} · {count} {count === 1 ? "action" : "actions"}
						</small>
					</button>
				);
			})}
			<NameInput
				label="New context"
				placeholder="+ New context"
				value=""
				taken={contexts.map(({ name }) => asText(name))}
				onCommit={add}
			/>
		</nav>
	);
}
