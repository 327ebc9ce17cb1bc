import { useState } from "preact/hooks";
import { actionNames, asText, JsonObject, optionsOf } from "../model/config";
import type { Survey } from "../model/survey";
import { Dialog } from "../parts/Dialog";
import { Tabs } from "../parts/fields";
import { configCode, handlerCode, Language } from "./starterCode";

interface Props {
	readonly input: JsonObject;
	readonly survey?: Survey;
	readonly onClose: () => void;
}

export function CodeDialog({ input, survey, onClose }: Props) {
	const names = actionNames(input);
	const [language, setLanguage] = useState<Language>("luau");
	const [isConfig, setIsConfig] = useState(true);
	const [chosen, setChosen] = useState(names);
	const [copied, setCopied] = useState<{ code: string; words: string }>();

	const typeOf = (name: string) =>
		survey?.contexts.flat().find((row) => row.name === name)?.type ??
		(asText(optionsOf(input, name).type) || "button");
	const types = new Map(names.filter((name) => chosen.includes(name)).map((name) => [name, typeOf(name)]));
	const code = isConfig ? configCode(input, language) : handlerCode(types, language);
	const copy = () =>
		navigator.clipboard.writeText(code).then(
			() => setCopied({ code, words: "Copied." }),
			() => setCopied({ code, words: "The browser refused. Select the text and copy it." }),
		);

	const footer = (
		<>
			<span class="spacer faint" role="status">
				{copied?.code === code && copied.words}
			</span>
			<button type="button" class="primary" onClick={() => void copy()}>
				Copy
			</button>
		</>
	);
	return (
		<Dialog title="Code" onClose={onClose} footer={footer}>
			<div class="spread">
				<Tabs
					label="What"
					value={isConfig}
					choices={[
						[true, "Config"],
						[false, "Starter handlers"],
					]}
					onChange={setIsConfig}
				/>
				<Tabs<Language>
					label="Language"
					value={language}
					choices={[
						["luau", "Luau"],
						["typescript", "TypeScript"],
					]}
					onChange={setLanguage}
				/>
			</div>
			{!isConfig && (
				<div class="choices" role="group" aria-label="Actions">
					{names.map((name) => (
						<label>
							<input
								type="checkbox"
								checked={chosen.includes(name)}
								onChange={({ currentTarget }) =>
									setChosen(
										currentTarget.checked
											? [...chosen, name]
											: chosen.filter((other) => other !== name),
									)
								}
							/>{" "}
							{name}
						</label>
					))}
					<button type="button" class="quiet" onClick={() => setChosen(chosen.length > 0 ? [] : names)}>
						{chosen.length > 0 ? "None" : "All"}
					</button>
				</div>
			)}
			<pre tabIndex={0} aria-label="Generated code">
				{code}
			</pre>
		</Dialog>
	);
}
