--- One thing wrong with a value. `path` reads like `items[3].name`, and is empty for the value itself.
export type Issue = { path: string, message: string, value: any }

--- A value, or why there is none.
export type Result<T> = { ok: true, value: T } | { ok: false, errors: { Issue } }

--- An encoded value: its bytes, and what cannot be put in bytes.
export type Serialized = { buffer: buffer, blobs: { any } }

--- Checks, encodes and decodes the values of one schema.
export type Codec<T> = {
	signature: string,
	serialize: (self: Codec<T>, value: T) -> Serialized,
	deserialize: (self: Codec<T>, bytes: buffer, blobs: { any }?) -> Result<T>,
	validate: (self: Codec<T>, value: any) -> { Issue },
	parse: (self: Codec<T>, plain: any) -> Result<T>,
}

--- One version of stored data. `upgrade` takes a value of the version before to this one: all but the first need it.
export type SchemaVersion = { schema: Schema, upgrade: ((old: any) -> any)? }

--- A codec for stored data. It writes its last version, and reads any.
export type VersionedCodec<T> = {
	signature: string,
	serialize: (self: VersionedCodec<T>, value: T) -> Serialized,
	deserialize: (self: VersionedCodec<T>, bytes: buffer, blobs: { any }?) -> Result<T>,
	adopt: (self: VersionedCodec<T>, version: number, bytes: buffer, blobs: { any }?) -> Result<T>,
	validate: (self: VersionedCodec<T>, value: any) -> { Issue },
	parse: (self: VersionedCodec<T>, plain: any) -> Result<T>,
}
