/** What Luau and other libraries call a type, in lower case, where no near spelling would find Keywire's name. */
export const FOREIGN_TYPES: Record<string, string | undefined> = {
	vector: "Vector3",
	vec2: "Vector2",
	vec3: "Vector3",
	bool: "boolean",
	str: "string",
	float: "f32",
	double: "f64",
	byte: "u8",
	list: "array",
	dictionary: "map",
};
