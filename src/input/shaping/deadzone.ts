//!optimize 2

/** The factor that zeroes a magnitude inside `radius` and stretches the rest back over 0..1. */
export function deadzoneFactor(magnitude: number, radius: number): number {
	if (magnitude <= radius) return 0;
	return (math.min(magnitude, 1) - radius) / (1 - radius) / magnitude;
}
