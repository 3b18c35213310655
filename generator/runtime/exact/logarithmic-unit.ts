import { type Base, type Maybe, type PassThrough, type Receiver, type Scale, Unit } from '../unit.js';
import { quickLevel } from './fast-level.js';
import { convertLevel } from './logarithm.js';

/** A level: reading = multiplier × log(standard × factor), to the unit's base. */
export abstract class LogarithmicUnit extends Unit {
  // Below ES2022, fields would be assigned after the class, and keep it in every bundle.
  static get convertLevel(): NonNullable<Scale['convertLevel']> {
    return convertLevel;
  }

  static get quickLevel(): NonNullable<Scale['quickLevel']> {
    return quickLevel;
  }

  static override value<U extends Receiver, V extends Maybe<number>>(this: U, x: V): PassThrough<V, Base<U>> {
    return (x == null ? x : (this.base as number) ** (x / (this.multiplier as number)) / this.factor) as never;
  }

  static override convert<U extends Receiver, V extends Maybe<Base<U>>>(this: U, s: V): PassThrough<V, number> {
    return (
      s == null ? s : (this.multiplier as number) * (Math.log10(s * this.factor) / Math.log10(this.base as number))
    ) as never;
  }
}
