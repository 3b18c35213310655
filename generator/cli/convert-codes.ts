import { createCodeSystem } from '../runtime/codes/code-system.js';
import { show, UnitError } from '../runtime/unit-error.js';
import type { Units } from './registry.js';

export interface CodeFlags {
  readonly digits?: number;
  readonly defaultUnit?: string;
  readonly via?: readonly string[];
}

export interface CodeResult {
  readonly value: number;
  readonly unit: string;
  readonly symbol: string;
  readonly code: string;
  readonly text: string;
}

/** A code may start with a digit, so only a space can part it from the number. */
const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?:\s+(\S.*))?$/i;

/** As machines write them: a plain decimal and a code, with nothing rounded unless asked. */
export async function codeConverter(
  { index, codeTables }: Units,
  name: string,
  target: string,
  { digits, defaultUnit, via }: CodeFlags,
): Promise<(text: string) => CodeResult> {
  const tables = await codeTables();
  const table = tables.find((each) => each.name === name);
  if (!table) {
    const known = tables.map((each) => each.name).join(', ');
    throw new Error(
      `Unknown code system ${show(name)}. ${known ? `There are: ${known}` : 'These units have no codes'}`,
    );
  }
  const system = createCodeSystem(() => index, table);
  const { id, symbol } = system.unit(target);
  if (defaultUnit !== undefined) system.unit(defaultUnit);
  return (text) => {
    const [, number = '', code = defaultUnit] = QUANTITY.exec(text.trim()) ?? [];
    if (!number || code === undefined)
      throw new UnitError('invalid-quantity', `Expected a plain decimal, a space and a code, not ${show(text)}`);
    const amount = Number(number);
    if (!Number.isFinite(amount) || (!amount && /^[^e]*[1-9]/i.test(number)))
      throw new UnitError('invalid-quantity', `${show(number)} is beyond the range of a number`);
    const value = system.convert(amount, code, target, { via });
    if (!Number.isFinite(value))
      throw new UnitError('invalid-quantity', `${show(text)} has no finite value in ${show(target)}`);
    const shown = digits ? Number(value.toPrecision(digits)) : value;
    return { value, unit: id, symbol, code: target, text: `${shown} ${target}` };
  };
}
