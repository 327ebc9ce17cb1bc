/** A class that has a function under this key stands for the schema which that function makes from it. */
export const SCHEMA_OF = "__keywireSchema";

/** A class whose properties have the decorators of `@rbxts/keywire/flamework`. */
export type SchemaClass = new () => object;
