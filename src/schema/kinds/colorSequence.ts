import { readBoolean, readOptional } from "../../common/readConfig";
import { datatypeNode } from "../datatypeNode";
import { keypointsProblem } from "../keypointsProblem";
import type { Kind } from "../Node";
import { ColorNode, colorProblem } from "./color3";

export const colorSequenceKind: Kind = {
	keys: ["precise"],
	read: (options, path): ColorNode<ColorSequence> => {
		const precise = readOptional(options, path, "precise", readBoolean) ?? false;
		const findProblem = (keypoint: ColorSequenceKeypoint) => colorProblem(keypoint.Value, precise);
		return { ...datatypeNode("ColorSequence", (value) => keypointsProblem(value.Keypoints, findProblem)), precise };
	},
};
