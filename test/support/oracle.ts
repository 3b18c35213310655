// An independent statement of "exact". It shares no code with the runtime, and works on the bits of doubles.

export type Q = [bigint, bigint];

const view = new DataView(new ArrayBuffer(8));

export const mul = (a: Q, b: Q): Q => [a[0] * b[0], a[1] * b[1]];
export const div = (a: Q, b: Q): Q => (b[0] < 0n ? [-a[0] * b[1], -a[1] * b[0]] : [a[0] * b[1], a[1] * b[0]]);
export const add = (a: Q, b: Q): Q => [a[0] * b[1] + b[0] * a[1], a[1] * b[1]];
export const sub = (a: Q, b: Q): Q => add(a, [-b[0], b[1]]);
const abs = (a: Q): Q => [a[0] < 0n ? -a[0] : a[0], a[1]];
const atMost = (a: Q, b: Q) => a[0] * b[1] <= b[0] * a[1];

/** `1.5e3` or `5/9`. */
export function q(text: string): Q {
  const [top, bottom] = text.split('/');
  if (bottom) return div(q(top), q(bottom));
  const [, whole, decimals = '', exponent = '0'] = /^(-?\d+)(?:\.(\d*))?(?:e([+-]?\d+))?$/.exec(text);
  const power = Number(exponent) - decimals.length;
  const digits = BigInt(whole + decimals);
  return power < 0 ? [digits, 10n ** BigInt(-power)] : [digits * 10n ** BigInt(power), 1n];
}

/** π to 80 decimals, by Machin's formula. */
export const PI: Q = (() => {
  const one = 10n ** 90n;
  const arctanOfInverse = (n: bigint) => {
    let sum = 0n;
    for (let k = 1n, term = one / n; term; k += 2n, term /= -n * n) sum += term / k;
    return sum;
  };
  return [16n * arctanOfInverse(5n) - 4n * arctanOfInverse(239n), one];
})();

/** The value of the bits of a positive double; those of infinity give 2^1024. */
function ofBits(bits: bigint): Q {
  const biased = bits >> 52n;
  const mantissa = (bits & (2n ** 52n - 1n)) + (biased ? 2n ** 52n : 0n);
  return [mantissa << (biased ? biased - 1n : 0n), 2n ** 1074n];
}

function bitsOf(x: number) {
  view.setFloat64(0, Math.abs(x));
  return view.getBigUint64(0);
}

export function binary(x: number): Q {
  return mul(ofBits(bitsOf(x)), [x < 0 ? -1n : 1n, 1n]);
}

/** The double so many steps further from zero. */
export function step(x: number, steps: number) {
  view.setBigUint64(0, bitsOf(x) + BigInt(steps));
  return Math.sign(x) * view.getFloat64(0);
}

/** A double stands for its decimal form if that has at most 15 significant digits, else for its binary value. */
export function meaning(x: number): Q {
  const shortest = x.toExponential();
  return shortest.replace(/e.*|\D/g, '').length <= 15 ? q(shortest) : binary(x);
}

/** Whether `result` is the double nearest `truth`, or its neighbour within 10^-6 ulp of a tie. */
export function isNearest(result: number, truth: Q) {
  if (Number.isNaN(result) || (result !== 0 && result < 0 !== truth[0] < 0n)) return false;
  const bits = bitsOf(result);
  const [here, size] = [ofBits(bits), abs(truth)];
  const below = atMost(size, here);
  if (!below && !Number.isFinite(result)) return true;
  if (below && !bits) return true;
  const gap = abs(sub(ofBits(below ? bits - 1n : bits + 1n), here));
  return atMost(abs(sub(size, here)), mul(gap, q('0.500001')));
}

/** The distance from `truth` in units of the result's last place. */
export function ulpsFrom(result: number, truth: Q) {
  const [top, bottom] = div(abs(sub(binary(result), truth)), abs(sub(binary(step(result, 1)), binary(result))));
  return Number((top * 1000n) / bottom) / 1000;
}
