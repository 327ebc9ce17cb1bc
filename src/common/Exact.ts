/** Makes each key of `Given` that `Known` lacks a compile error. Inference alone lets a misspelt option through. */
export type NoOtherKeys<Given, Known> = { readonly [Key in Exclude<keyof Given, keyof Known>]: never };

/** The same for each entry of a list or a record. */
export type EachWithNoOtherKeys<Entries, Known> = { readonly [Key in keyof Entries]: NoOtherKeys<Entries[Key], Known> };
