import { multiply, scalar, scaleRatio, signature } from '../exact/measure.js';
import { applyPlan, makePlan, type Plan } from '../exact/plan.js';
import { expand, ONE, toNumber } from '../exact/ratio.js';
import { kindsClash } from '../lookup/registry/compatible.js';
import type { Conversion } from '../unit.js';
import { show, UnitError } from '../unit-error.js';
import { sameMeasure } from './compose-code.js';
import type { CodeMeaning } from './meaning.js';
import { composedOf, scaleOfSense } from './sense-reading.js';
import { dimensionOfSense, type Sense, type Vocabulary } from './vocabulary.js';

/** A plan, and for a tangent or a root, what goes around it. */
export interface CodePlan {
  readonly plan: Plan;
  readonly curved: Conversion | undefined;
}

/** How one code converts to another by its system's own rules; undefined if it does not. */
export function planCodes(from: Sense, to: Sense, { grammar }: Vocabulary): CodePlan | undefined {
  const isDirect = signature(from.measure.exponents) === signature(to.measure.exponents);
  const isInverse =
    (grammar?.hasReciprocals || from.reciprocal || to.reciprocal) &&
    !from.curve &&
    !to.curve &&
    !multiply({ ...from.measure, size: ONE }, { ...to.measure, size: ONE }, 1)?.exponents.size;
  if (!(isDirect || isInverse) || mixesScales(from, to) || mixesScales(to, from)) return undefined;
  // A grammar has its own account of look-alike quantities. A list has only the module's.
  if (!grammar && kindsClash(composedOf(from), composedOf(to))) return undefined;
  if (from.curve?.shape && from.curve.shape === to.curve?.shape && sameMeasure(from.measure, to.measure)) {
    const linear = ({ curve }: Sense): Sense => ({
      measure: scalar(scaleRatio(ONE, curve?.multiplier ?? ONE, -1)),
      factors: [],
    });
    return { plan: makePlan(scaleOfSense(linear(from), ONE), scaleOfSense(linear(to), ONE)), curved: undefined };
  }
  const standard = from.measure.size;
  const target = isDirect
    ? scaleOfSense(to, standard)
    : { ...scaleOfSense(to, scaleRatio(ONE, standard, -1)), reciprocal: true };
  const plan = makePlan(scaleOfSense(from, standard), target);
  const curved = (reading: number): number => bend(applyPlan(plan, straighten(reading, from)), to);
  return { plan, curved: from.curve?.shape || to.curve?.shape ? curved : undefined };
}

/** A point on a scale converts to no difference, and to no unit of another dimension with its exponents. */
function mixesScales(point: Sense, other: Sense): boolean {
  const [ours, theirs] = [dimensionOfSense(point), dimensionOfSense(other)];
  return !!point.curve && (!!other.difference || (!!ours && !!theirs && ours.name !== theirs.name));
}

function straighten(reading: number, { curve }: Sense): number {
  if (!curve?.shape) return reading;
  const plain = reading / toNumber(expand(curve.multiplier ?? ONE));
  return curve.shape === 'tangent' ? Math.atan(plain) : plain < 0 ? NaN : plain * plain;
}

/** These are worked out in doubles, whose last digits are noise: 45° would be a slope of 99.99999999999999%. */
function bend(amount: number, { curve }: Sense): number {
  const bent = curve?.shape
    ? (curve.shape === 'tangent' ? Math.tan(amount) : Math.sqrt(amount)) * toNumber(expand(curve.multiplier ?? ONE))
    : amount;
  return Number(bent.toPrecision(15));
}

export function incompatibleCodes(
  codes: readonly unknown[],
  meanings: readonly CodeMeaning[],
  { atoms }: Vocabulary,
): UnitError {
  const kinds = meanings.map(({ own }) => signature(own.measure.exponents));
  const [from, to] = codes.map((code, position) => `${show(code)} (${kinds[position]})`);
  const notes = meanings.flatMap(({ terms }) => terms.flatMap(({ atom = '' }) => atoms.get(atom)?.note ?? []));
  const why = kinds[0] === kinds[1] ? 'their exponents are equal, but they measure different things' : notes[0];
  return new UnitError('incompatible-units', `Cannot convert ${from} to ${to}${why ? `: ${why}` : ''}`);
}
