import MagicString, { type SourceMap } from 'magic-string';
import { matchPair, scales } from '../runtime/lookup/matching/disambiguate.js';
import { label } from '../runtime/lookup/matching/unknown-unit.js';
import type { Scale, UnitClass } from '../runtime/unit.js';
import { UnitError } from '../runtime/unit-error.js';
import { type Call, findCalls, type Imported } from './find-calls.js';
import type { KnownModule } from './known-modules.js';

/** What inlining needs of a bundler, for one file. */
export interface Host {
  moduleAt(specifier: string): Promise<KnownModule | undefined>;
  warn(message: string, call: Call): void;
}

export interface Inlined {
  readonly code: string;
  readonly map: SourceMap;
}

type Argument = string | UnitClass;

/** Every member of a scale that is data. The compiler reports one that is missing here. */
type ScaleData = Record<Exclude<keyof Scale, 'convertLevel' | 'quickLevel'>, unknown>;

/** The code with each sure `convert` worked out ahead; undefined if there is none. */
export async function inline(code: string, path: string, host: Host): Promise<Inlined | undefined> {
  const edited = new MagicString(code);
  let prefix = '_unitsmith';
  while (code.includes(prefix)) prefix += '_';
  const namespaces = new Map<string, string>();
  const functions = new Map<string, string>();

  for (const call of findCalls(code, path)) {
    const { callee, units } = call;
    const module = await host.moduleAt(callee.specifier);
    const [from, to] = module?.registry ? await Promise.all(units.map((unit) => argumentOf(unit, host))) : [];
    if (!module?.registry || from === undefined || to === undefined) continue;
    let pair: [Scale, Scale];
    try {
      pair = scales(...matchPair(module.registry(), from, to));
    } catch (error) {
      if (!(error instanceof UnitError)) throw error;
      host.warn(`convert(…, ${label(from)}, ${label(to)}) always throws ${error.code}. ${error.message}`, call);
      continue;
    }

    const runtime = nameFor(namespaces, module.runtime, `${prefix}Runtime`, (name) => {
      edited.appendLeft(callee.declaredUntil, `;import * as ${name} from ${JSON.stringify(module.runtime)};`);
    });
    const make = `${runtime}.inlined(${written(pair[0], from, runtime)}, ${written(pair[1], to, runtime)})`;
    // Both declarations are hoisted, so the call still works from a module that runs earlier in a cycle of imports.
    const name = nameFor(functions, make, `${prefix}Convert`, (name) => {
      edited.append(
        `\nvar ${name}Made;\nfunction ${name}(value) { return (${name}Made || (${name}Made = ${make}))(value); }\n`,
      );
    });
    // As in `return(convert)(…)`.
    const gap = code[call.start] === '(' ? ' ' : '';
    edited.update(call.start, call.valueStart, `${gap}${name}(`).update(call.valueEnd, call.end, ')');
  }
  if (!functions.size) return undefined;
  return {
    code: edited.toString(),
    map: edited.generateMap({ source: path, includeContent: true, hires: 'boundary' }),
  };
}

async function argumentOf(unit: string | Imported, host: Host): Promise<Argument | undefined> {
  return typeof unit === 'string' ? unit : (await host.moduleAt(unit.specifier))?.classes.get(unit.name);
}

/** A `WrittenScale`. */
function written(scale: Scale, given: Argument, runtime: string): string {
  const { factor, exactFactor, offset, exactOffset, reciprocal, base, exactBase, multiplier, exactMultiplier } = scale;
  const level = { base, exactBase, multiplier, exactMultiplier };
  const members: ScaleData = { factor, exactFactor, offset, exactOffset, reciprocal, ...level };
  const name = typeof given === 'string' ? given : given.id;
  const text = JSON.stringify({ name, ...members }, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
  return scale.base ? `${runtime}.level(${text})` : text;
}

/** A numbered name for each key, declared when it is first asked for. */
function nameFor(names: Map<string, string>, key: string, stem: string, declare: (name: string) => void): string {
  const name = names.get(key) ?? stem + names.size;
  if (!names.has(key)) declare(name);
  names.set(key, name);
  return name;
}
