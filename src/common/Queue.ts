//!optimize 2

/** First in, first out, in constant time. */
export class Queue<T extends defined> {
	public count = 0;
	private readonly items = new Map<number, T>();
	private head = 1;

	public push(item: T): void {
		this.items.set(this.head + this.count, item);
		this.count += 1;
	}

	public unshift(item: T): void {
		this.head -= 1;
		this.items.set(this.head, item);
		this.count += 1;
	}

	public first(): T | undefined {
		return this.items.get(this.head);
	}

	public last(): T | undefined {
		return this.items.get(this.head + this.count - 1);
	}

	public shift(): T | undefined {
		const { items, head } = this;
		const item = items.get(head);
		if (item === undefined) return undefined;
		items.delete(head);
		this.count -= 1;
		// Starting over keeps a queue that is usually short in the table's array part.
		this.head = this.count === 0 ? 1 : head + 1;
		return item;
	}

	public clear(): void {
		this.items.clear();
		this.count = 0;
		this.head = 1;
	}
}
