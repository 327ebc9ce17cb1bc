import { useEffect, useRef, useState } from "preact/hooks";
import { OpenFile, Question, saveFile } from "../api";
import type { JsonObject } from "./config";

export interface Saving {
	readonly isDirty: boolean;
	/** Whether the file has yet to be made. */
	readonly isMissing: boolean;
	readonly failure?: string;
	readonly question?: Question;
	readonly save: () => void;
	readonly answer: (yes: boolean) => void;
}

export function useSaving(file: OpenFile, config: JsonObject): Saving {
	const [saved, setSaved] = useState({ text: JSON.stringify(file.config), version: file.version });
	const [pending, setPending] = useState<{ question: Question; confirmed: string[] }>();
	const [failure, setFailure] = useState<string>();
	const isBusy = useRef(false);
	const isDirty = JSON.stringify(config) !== saved.text;
	const isMissing = file.isMissing && saved.version === file.version;

	useEffect(() => {
		if (!isDirty) return;
		const hold = (event: Event) => event.preventDefault();
		addEventListener("beforeunload", hold);
		return () => removeEventListener("beforeunload", hold);
	}, [isDirty]);

	async function send(confirmed: string[]): Promise<void> {
		if (isBusy.current) return;
		isBusy.current = true;
		setFailure(undefined);
		try {
			const result = await saveFile(config, saved.version, confirmed);
			if ("ask" in result) setPending({ question: result, confirmed });
			else setSaved({ text: JSON.stringify(config), version: result.version });
		} catch (problem) {
			setFailure((problem as Error).message);
		} finally {
			isBusy.current = false;
		}
	}

	return {
		isDirty,
		isMissing,
		failure,
		question: pending?.question,
		save: () => void ((isDirty || isMissing) && send([])),
		answer: (yes) => {
			setPending(undefined);
			if (yes && pending) void send([...pending.confirmed, pending.question.ask]);
		},
	};
}
