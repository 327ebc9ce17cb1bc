type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;

/** `expectType<Expected>()(value)` compiles only if the value's type is neither wider, narrower nor `any`. */
export declare function expectType<Expected>(): <Actual>(
	value: Actual,
	...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;
