//!native
//!optimize 2

/** The true rotation that looks the same way as a matrix that has drifted, at the same position. */
export function straighten(value: CFrame): CFrame {
	const [x, y, z, , ux, bx, , uy, by, , uz, bz] = value.GetComponents();
	const [kx, ky, kz] = unit(bx, by, bz);
	const [rx, ry, rz] = unit(uy * kz - uz * ky, uz * kx - ux * kz, ux * ky - uy * kx);
	return new CFrame(x, y, z, rx, ky * rz - kz * ry, kx, ry, kz * rx - kx * rz, ky, rz, kx * ry - ky * rx, kz);
}

function unit(x: number, y: number, z: number) {
	const length = math.sqrt(x * x + y * y + z * z);
	return $tuple(x / length, y / length, z / length);
}
