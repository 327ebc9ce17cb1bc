const SHT_DYNSYM = 11;
const SHT_GNU_VERNEED = 0x6ffffffe;
const SHT_GNU_VERSYM = 0x6fffffff;
const SYMBOL_BYTES = 24;
const UNVERSIONED = 1;
const TOO_NEW = new Set(["GLIBC_2.38", "GLIBC_2.39"]);
const C23_PREFIX = "__isoc23_";

interface Section {
	type: number;
	offset: number;
	size: number;
	link: number;
}

function readSections(elf: Buffer): Section[] {
	const table = Number(elf.readBigUInt64LE(0x28));
	return Array.from({ length: elf.readUInt16LE(0x3c) }, (_, index) => {
		const at = table + index * elf.readUInt16LE(0x3a);
		return {
			type: elf.readUInt32LE(at + 4),
			offset: Number(elf.readBigUInt64LE(at + 24)),
			size: Number(elf.readBigUInt64LE(at + 32)),
			link: elf.readUInt32LE(at + 40),
		};
	});
}

/** The offsets of a chain of records, each of which holds the distance to the next at `nextField`. */
function chain(elf: Buffer, first: number, nextField: number): number[] {
	const step = elf.readUInt32LE(first + nextField);
	return step === 0 ? [first] : [first, ...chain(elf, first + step, nextField)];
}

/**
 * A copy of a 64-bit ELF executable that no longer asks for glibc 2.38 or 2.39. Lune takes four symbols from them:
 * two weak `pidfd_*` calls, which may stay unresolved, and the C23 spellings of `strtoul` and `strtoull`.
 */
export function relaxGlibc(original: Buffer): Buffer {
	const elf = Buffer.from(original);
	const sections = readSections(elf);
	const section = (type: number): Section => {
		const found = sections.find((candidate) => candidate.type === type);
		if (found === undefined) throw new Error(`The executable has no ELF section of type ${type}.`);
		return found;
	};
	const symbols = section(SHT_DYNSYM);
	const nameAt = (field: number): string => {
		const start = sections[symbols.link].offset + elf.readUInt32LE(field);
		return elf.toString("latin1", start, elf.indexOf(0, start));
	};

	const relaxed = new Set<number>();
	for (const library of chain(elf, section(SHT_GNU_VERNEED).offset, 12)) {
		const versions = chain(elf, library + elf.readUInt32LE(library + 8), 12);
		const older = versions.find((version) => !TOO_NEW.has(nameAt(version + 8)));
		if (older === undefined) continue;
		for (const version of versions.filter((candidate) => TOO_NEW.has(nameAt(candidate + 8)))) {
			relaxed.add(elf.readUInt16LE(version + 6));
			elf.copy(elf, version, older, older + 4); // hash
			elf.copy(elf, version + 8, older + 8, older + 12); // name
		}
	}

	const symbolVersions = section(SHT_GNU_VERSYM).offset;
	for (let index = 0; index < symbols.size / SYMBOL_BYTES; index++) {
		if (!relaxed.has(elf.readUInt16LE(symbolVersions + index * 2))) continue;
		elf.writeUInt16LE(UNVERSIONED, symbolVersions + index * 2);
		const name = symbols.offset + index * SYMBOL_BYTES;
		if (nameAt(name).startsWith(C23_PREFIX)) elf.writeUInt32LE(elf.readUInt32LE(name) + C23_PREFIX.length, name);
	}
	return elf;
}
