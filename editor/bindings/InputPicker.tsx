import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { InputSurface } from "../devices/InputSurface";
import type { Raw } from "../devices/raw";
import type { Device, Json } from "../model/config";
import { InputInfo, useLibrary } from "../model/library";

type Heard = false | { readonly ok: boolean; readonly binding?: Json };

interface Props {
	readonly device: Device;
	/** What is being asked for, such as "up". */
	readonly purpose?: string;
	readonly onPick: (binding: Json, wasPressed: boolean) => void;
}

const COMMON = /^(Mouse|Space$|Ctrl$|Shift$|Alt$|Tab$|Return$|Button[ABXY]$)/;
const RARE = /^(World|Button(Back|Center|Up|Down|Left|Right))/;
const rank = ({ name, text }: InputInfo) =>
	COMMON.test(name) ? 0 : /^[A-Z0-9]$/.test(text) ? 1 : RARE.test(name) ? 3 : 2;

function search(inputs: Iterable<InputInfo>, device: Device, query: string): InputInfo[] {
	const wanted = query.trim().toLowerCase();
	const isExact = ({ name, text }: InputInfo) => Number([name, text].some((word) => word.toLowerCase() === wanted));
	return [...inputs]
		.filter(
			(input) =>
				input.device === device &&
				!input.reserved &&
				(wanted !== "" || !RARE.test(input.name)) &&
				`${input.name} ${input.text}`.toLowerCase().includes(wanted),
		)
		.sort(
			(a, b) =>
				isExact(b) - isExact(a) || rank(a) - rank(b) || a.text.localeCompare(b.text, "en", { numeric: true }),
		);
}

function Listener({ device, purpose, onPick }: Props) {
	const { runtime } = useLibrary();
	const surface = useRef<HTMLDivElement>(null);
	const latestPick = useRef(onPick);
	latestPick.current = onPick;
	const listen = () => runtime.call("listen.start", device);
	useLayoutEffect(() => {
		void listen();
		// After the dialog has opened, which takes the focus for itself. Whoever is typing a search goes on typing.
		queueMicrotask(() => document.activeElement?.role !== "combobox" && surface.current?.focus());
	}, [device, purpose]);

	async function hear(raw: Raw): Promise<void> {
		if (raw.input === "MousePosition" || raw.input === "MouseDelta") return;
		const heard = await runtime.call<Heard>("listen.hear", raw);
		if (!heard) return;
		void listen();
		if (heard.binding !== undefined) latestPick.current(heard.binding, true);
	}

	const what = device === "KBM" ? "a key, a chord or a mouse button" : "a button, or push a stick";
	return (
		<InputSurface label="Listen" feed={(raw) => void hear(raw)} surfaceRef={surface}>
			{(isActive) => (
				<>
					<strong>
						{isActive ? `Press ${what}${purpose ? ` for ${purpose}` : ""}` : "Click here to listen"}
					</strong>
					<span>Tab goes on to the list. Esc closes.</span>
				</>
			)}
		</InputSurface>
	);
}

/** Two ways to name an input: press it, or find it in a list. */
export function InputPicker(props: Props) {
	const { inputs } = useLibrary();
	const [query, setQuery] = useState("");
	const [active, setActive] = useState(0);
	const found = search(inputs.values(), props.device, query);

	function onKeyDown(event: KeyboardEvent): void {
		const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
		if (step === undefined && event.key !== "Enter") return;
		event.preventDefault();
		if (step !== undefined) setActive(Math.max(0, Math.min(found.length - 1, active + step)));
		else if (found[active]) props.onPick(found[active].name, false);
	}
	useLayoutEffect(() => document.getElementById(`input-${active}`)?.scrollIntoView({ block: "nearest" }), [active]);

	return (
		<div class="picker">
			{props.device !== "Touch" && <Listener {...props} />}
			<div class="finder">
				<input
					role="combobox"
					aria-label="Search inputs"
					aria-controls="inputs"
					aria-expanded="true"
					aria-activedescendant={`input-${active}`}
					placeholder="Search inputs"
					spellcheck={false}
					value={query}
					onKeyDown={onKeyDown}
					onInput={({ currentTarget }) => {
						setQuery(currentTarget.value);
						setActive(0);
					}}
				/>
				<ul id="inputs" role="listbox" aria-label="Inputs" tabIndex={-1}>
					{found.map(({ name, text }, index) => (
						<li
							id={`input-${index}`}
							role="option"
							aria-selected={index === active}
							onClick={() => props.onPick(name, false)}
						>
							{text}
							{text !== name && <small>{name}</small>}
						</li>
					))}
					{found.length === 0 && <li class="none">Nothing is called that.</li>}
				</ul>
			</div>
		</div>
	);
}
