import { Keycaps } from "../bindings/Keycaps";
import { InputSurface } from "../devices/InputSurface";
import { asText, contextsOf, JsonObject, priorityOf } from "../model/config";
import { flagNames } from "../model/flags";
import { Switch } from "../parts/fields";
import { Live, useLive, Value } from "./useLive";

function show(value: Value): string {
	if (typeof value === "boolean") return "";
	return [value]
		.flat()
		.map((part) => part.toFixed(2))
		.join(", ");
}

function Stack({ input, live }: { readonly input: JsonObject; readonly live: Live }) {
	const entryOf = (context: JsonObject) => live.stack.find(({ name }) => name === context.name);
	const rankOf = (context: JsonObject) => live.stack.findIndex(({ name }) => name === context.name);
	const contexts = contextsOf(input).sort((a, b) => priorityOf(b) - priorityOf(a) || rankOf(a) - rankOf(b));
	return (
		<ul class="stack" aria-label="Stack">
			{contexts.map((context) => {
				const [name, entry] = [asText(context.name), entryOf(context)];
				return (
					<li key={name} class={entry?.held.length ? "taking" : ""} aria-label={name}>
						<Switch
							label={name}
							value={entry !== undefined}
							onChange={(isOn) => live.send({ kind: isOn ? "enable" : "disable", context: name })}
						/>
						{entry?.isLive === false && <small>hidden</small>}
						{entry?.held.map((held) => (
							<Keycaps binding={held} />
						))}
					</li>
				);
			})}
			{flagNames(input).map((flag) => (
				<li class="flag">
					<Switch
						label={flag}
						value={live.flags.includes(flag)}
						onChange={(isOn) => live.send({ kind: "flag", flag, value: isOn === true })}
					/>
					<small>flag</small>
				</li>
			))}
		</ul>
	);
}

export function LivePanel({ input }: { readonly input: JsonObject }) {
	const live = useLive(input);
	const actions = [...live.actions].sort((a, b) => a.name.localeCompare(b.name));
	return (
		<aside aria-label="Live">
			<h2 class="caption">Try it</h2>
			<InputSurface label="Try it" feed={live.send}>
				{(isActive) => {
					if (live.failure)
						return <span>Fix this to try the config: {live.failure.replace("[Keywire] ", "")}</span>;
					if (actions.length > 0) {
						return actions.map(({ name, value, progress, isActive: isHeld }) => (
							<div class="meter">
								<strong>{name}</strong>
								<output>{isHeld ? show(value) : ""}</output>
								<progress value={progress} />
							</div>
						));
					}
					return (
						<>
							<strong>{isActive ? "Press anything" : "Click here, then play"}</strong>
							<span>Keys, mouse and pads run through the real Keywire.{isActive && " Tab leaves."}</span>
						</>
					);
				}}
			</InputSurface>
			<h2 class="caption">Stack</h2>
			<Stack input={input} live={live} />
			<h2 class="caption">Events</h2>
			<ol class="events" aria-label="Events">
				{live.events.length === 0 && <li class="faint">None yet.</li>}
				{live.events.map(({ action, phase, context, value, cancelled, repeats }) => (
					<li>
						<strong>{action}</strong> <b class={phase}>{phase}</b>{" "}
						<output>
							{cancelled ? "cancelled" : repeats ? `repeat ${repeats}` : phase !== "Ended" && show(value)}
						</output>{" "}
						<small>{context}</small>
					</li>
				))}
			</ol>
		</aside>
	);
}
