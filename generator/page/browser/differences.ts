import { parseQuantity, UnitError, unitsOf } from '../../../generated/index.js';
import { attempt } from '../../../generated/runtime/functions.js';

/** `100 °C` can be read as a difference too, but someone who has not chosen that dimension means a temperature. */
export function withoutDifferences(names: readonly string[]): string[] {
  const scales = names.flatMap((name) => unitsOf(name).find(({ offset }) => offset) ?? []);
  const isDifference = (dimension: string): boolean =>
    scales.some(
      (scale) =>
        scale.dimension !== dimension &&
        !(attempt(() => parseQuantity(`1 ${scale.id}`, { dimension })) instanceof UnitError),
    );
  return names.filter((name) => !isDifference(name));
}
