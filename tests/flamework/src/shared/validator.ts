import { createLoopback } from "@rbxts/keywire";
import * as V from "@rbxts/keywire/flamework";
import { Coerce, Transform, WithFrom } from "@rbxts/keywire/flamework";

const IsEven = () => V.ValidateBy("IsEven", (value) => ((value as number) % 2 === 0 ? undefined : "must be even"));
const text = (value: unknown) => (typeIs(value, "string") ? undefined : "must be text");

export class User extends WithFrom(class {}) {
	@V.IsString() @V.MinLength(3) @Transform.Trim() @Transform.Lowercase() public username!: string;
	@Coerce.Number() @V.IsNumber() @V.Min(0) public coins!: number;
	@V.IsBoolean() @V.IsOptional() @Coerce.Default(false) public banned?: boolean;

	public greet(): string {
		return `hi, ${this.username}`;
	}
}

export class Admin extends User {
	@V.Is("u8") @V.IsInteger() @IsEven() public level!: number;
}

export class Car extends WithFrom(class {}) {
	@V.IsNumber() public hp!: number;
	@V.IsInteger() public gear!: number;
}

export class Bike extends WithFrom(class {}) {
	@V.IsInteger() public gear!: number;
}

export class Garage extends WithFrom(class {}) {
	@V.DiscriminatedUnion("tag", { car: Car, bike: Bike }) public ride!: V.Discriminated<
		"tag",
		{ car: Car; bike: Bike }
	>;
	@V.Nested(User) public owner!: User;
}

/** Every other decorator, each on an optional property of its own. */
export class Sampler extends WithFrom(class {}) {
	@V.IsOptional() @V.IsLiteral("a", 2) public literal?: unknown;
	@V.IsOptional() @V.IsTemplateLiteral("user:${int}") public template?: string;
	@V.IsOptional() @V.MaxLength(2) @Coerce.String() @Transform.Uppercase() public short?: string;
	@V.IsOptional() @V.Max(9) @Transform.Map((n: number) => n - 1) public digit?: number;
	@V.IsOptional() @Coerce.Boolean() @V.IsBoolean() public flag?: boolean;
	@V.IsOptional()
	@V.IsArray()
	@V.ArrayMinSize(1)
	@V.ArrayMaxSize(2)
	@Transform.ArrayMap((v, i) => `${i}:${v}`)
	public tags?: string[];
	@V.IsOptional() @V.ArrayElements((v, i) => (v === i ? undefined : "must be its index")) public counting?: number[];
	@V.IsOptional() @V.IsTuple(text, "u8") @V.TupleLength(2) public pair?: [string, number];
	@V.IsOptional() @V.IsRecord() @V.RecordEntries(undefined, text, "needs text") public record?: object;
	@V.IsOptional() @V.IsMap() @V.MapEntries("u8", "boolean") public map?: Map<number, boolean>;
	@V.IsOptional() @V.IsSet() @V.SetElements(text) public set?: Set<string>;
	@V.IsOptional() @V.IsArray() @Coerce.Readonly() @V.IsReadonly() public frozen?: number[];
	@V.IsOptional() @V.Union(Bike, text) public either?: Bike | string;
	@V.IsOptional() @V.ExclusiveUnion("u8", "i8") public only?: number;
	@V.IsOptional() @V.Intersect(Bike, { bell: "boolean" }) public both?: Bike & { bell: boolean };
	@V.IsOptional() @V.Nested() public nested?: Bike;
	@V.IsOptional()
	@Coerce.Custom((v) => (v === "one" ? { ok: true, value: 1 } : { ok: false, message: "say one" }))
	@V.IsNumber()
	public custom?: number;
}

/** Sends a garage to the server, whose listener returns what it was given. */
export function sendGarage(garage: Garage): LuaTuple<[greeting: string | undefined, received: Garage | undefined]> {
	const wire = createLoopback({ messages: { Park: { from: "client", data: Garage } } });
	let received: Garage | undefined;
	wire.server.on("Park", (_, data) => (received = data));
	wire.join("Ada").emit("Park", garage);
	wire.step();
	return $tuple(received?.owner.greet(), received);
}

export const { validate, assertValid, parseInto } = V;
