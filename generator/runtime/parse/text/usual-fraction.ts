/**
 * Whether two numbers around a slash are a fraction that people write, and not two values such as 120/80 or 110/220.
 * What is measured with a rule (`onRule`) is also counted in halvings that are not reduced, such as 16/32.
 */
export function isUsualFraction(above: number, below: number, onRule: boolean): boolean {
  if (above <= 1) return true;
  const isHalving = isPowerOf(2, below) && below <= 1024;
  if (above >= below) {
    // 11/2 is more often 1 1/2 that has lost its space.
    const hasLostSpace = above > 10 && above % 10 > 0 && above % 10 < below;
    return below < 10
      ? above < 100 && isReduced(above, below) && !hasLostSpace
      : onRule && isHalving && above < 4 * below;
  }
  if (below <= 10 || (below <= 100 && isReduced(above, below))) return true;
  if (isHalving) return onRule || !isPowerOf(2, above);
  return isPowerOf(10, below) ? above % 10 > 0 || onRule : onRule && below === 12;
}

export function isPowerOf(base: number, value: number): boolean {
  return base ** Math.round(Math.log(value) / Math.log(base)) === value;
}

function isReduced(above: number, below: number): boolean {
  return below ? isReduced(below, above % below) : above === 1;
}
