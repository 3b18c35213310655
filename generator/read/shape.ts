import { didYouMean } from '../diagnostics/hint.js';
import type { Place, Problems } from '../diagnostics/problems.js';
import type { Mapping, Node, Text } from './tree.js';

export type Schema = { readonly [keyword: string]: unknown };

/** One description of a value gives both its check and its JSON Schema, so that the two cannot drift apart. */
export interface Shape<T> {
  readonly schema: Schema;
  /** `key` is what the value stands under. Reports each fault, and gives undefined if nothing of the value is usable. */
  read(node: Node, key: Text, problems: Problems): T | undefined;
}

export interface Flag {
  readonly value: boolean;
  readonly place: Place;
}

export interface TextRule {
  /** What the text is, as in "... is not a valid unit id". */
  readonly noun: string;
  readonly pattern: RegExp;
  readonly maxLength: number;
  readonly hint: string;
}

type Fields = { readonly [key: string]: Shape<unknown> };

export type Filled<F extends Fields> = { readonly [K in keyof F]?: F[K] extends Shape<infer T> ? T : never } & {
  /** Something in it was reported, so a missing key may only be misspelt. */
  readonly faulty: boolean;
  readonly place: Place;
};

export function described<T>(description: string, shape: Shape<T>): Shape<T> {
  return { ...shape, schema: { description, ...shape.schema } };
}

export function text(rule?: TextRule): Shape<Text> {
  return {
    // Editors read `1`, `no` and `null` as other types; the generator reads them as text.
    schema: {
      type: ['string', 'number', 'boolean', 'null'],
      ...(rule && { pattern: rule.pattern.source, maxLength: rule.maxLength }),
    },
    read(node, key, problems) {
      if (node.kind !== 'text') {
        return problems.error(
          node.place,
          `${key.value} must be text, not a ${node.kind}`,
          'put quotes around text that holds brackets, braces or ": "',
        );
      }
      if (!node.value)
        return problems.error(key.place, `${key.value} has no value`, 'give one, in quotes if it starts with # or &');
      if (rule && node.value.length > rule.maxLength) {
        return problems.error(node.place, `this ${rule.noun} is longer than ${rule.maxLength} characters`);
      }
      if (rule && !rule.pattern.test(node.value)) {
        return problems.error(node.place, `${JSON.stringify(node.value)} is not a valid ${rule.noun}`, rule.hint);
      }
      return node;
    },
  };
}

export function choice(noun: string, options: readonly string[]): Shape<Text> {
  return {
    schema: { enum: options },
    read(node, key, problems) {
      const word = text().read(node, key, problems);
      if (!word) return undefined;
      if (options.includes(word.value.toLowerCase())) return { ...word, value: word.value.toLowerCase() };
      const hint = didYouMean(problems, word.value, () => options) ?? `use one of ${options.join(', ')}`;
      return problems.error(word.place, `unknown ${noun} ${word.value}`, hint);
    },
  };
}

export function flag(): Shape<Flag> {
  return {
    schema: { type: 'boolean' },
    read(node, key, problems) {
      if (node.kind === 'text' && /^(true|yes|on|false|no|off)$/i.test(node.value)) {
        return { value: /^(true|yes|on)$/i.test(node.value), place: node.place };
      }
      return problems.error(node.place, `${key.value} must be true or false`);
    },
  };
}

/** A single item may stand without brackets. */
export function list<T>(item: Shape<T>, maxItems?: number): Shape<readonly T[]> {
  return {
    schema: { anyOf: [{ type: 'array', items: item.schema, ...(maxItems && { maxItems }) }, item.schema] },
    read(node, key, problems) {
      if (
        node.kind === 'text' &&
        /, /.test(node.value) &&
        !/["']/.test(node.place.source.text.charAt(node.place.start))
      ) {
        return problems.error(node.place, `${key.value} is a list, and needs brackets`, `write [${node.value}]`);
      }
      const items = node.kind === 'list' ? node.items : [node];
      if (maxItems && items.length > maxItems)
        return problems.error(node.place, `${key.value} takes at most ${maxItems} items`);
      return items.flatMap((each) => item.read(each, key, problems) ?? []);
    },
  };
}

/** A mapping whose keys the user chooses. */
export function entries<T>(keyRule: TextRule, value: Shape<T>): Shape<readonly (readonly [Text, T])[]> {
  const keyShape = text(keyRule);
  return {
    schema: {
      type: 'object',
      propertyNames: { pattern: keyRule.pattern.source, maxLength: keyRule.maxLength },
      additionalProperties: value.schema,
    },
    read(node, key, problems) {
      const seen: Map<string, Text> = new Map();
      return asMapping(node, key, problems)?.entries.flatMap(([name, item]) => {
        // A bad key is reported and kept, so that what refers to it is not reported as well.
        keyShape.read(name, name, problems);
        const read = value.read(item, name, problems);
        return isFirst(seen, name.value, name, keyRule.noun, problems) && read !== undefined
          ? [[name, read] as const]
          : [];
      });
    },
  };
}

/** A mapping with fixed keys. `rules` adds to the schema what the resolver checks across keys. */
export function record<F extends Fields>(fields: F, rules: Schema = {}): Shape<Filled<F>> {
  const properties: Schema = Object.fromEntries(Object.entries(fields).map(([name, shape]) => [name, shape.schema]));
  return {
    schema: { type: 'object', properties, additionalProperties: false, ...rules },
    read(node, key, problems) {
      const before = problems.errorCount;
      const seen: Map<string, Text> = new Map();
      const values: { [key: string]: unknown } = {};
      for (const [written, item] of asMapping(node, key, problems)?.entries ?? []) {
        const name = written.value.toLowerCase();
        const shape = Object.hasOwn(fields, name) ? fields[name] : undefined;
        if (!shape) unknownKey(written, Object.keys(fields), problems);
        else if (isFirst(seen, name, written, 'key', problems)) {
          if (name !== written.value)
            problems.warn(
              written.place,
              `the key ${written.value} is read as ${name}`,
              'keys are written in lower case',
            );
          values[name] = shape.read(item, written, problems);
        }
      }
      return { ...values, faulty: problems.errorCount > before, place: key.place } as Filled<F>;
    },
  };
}

function unknownKey(key: Text, known: readonly string[], problems: Problems): void {
  const { source, start } = key.place;
  if (/^\d,\d$/.test(source.text.slice(start - 2, start + 1))) {
    problems.error(
      { source, start: start - 1, length: 1 },
      'this comma ends the value before it',
      'write decimals with a point, and no grouping',
    );
    return;
  }
  const misplaced = /^[A-Z][A-Z\d_]+$/.test(key.value)
    ? 'if this is a unit, line it up with the others under units'
    : undefined;
  problems.error(
    key.place,
    `unknown key ${key.value}`,
    didYouMean(problems, key.value, () => known) ?? misplaced ?? `the keys here are ${known.join(', ')}`,
  );
}

function asMapping(node: Node, key: Text, problems: Problems): Mapping | undefined {
  if (node.kind === 'mapping') return node;
  if (node.kind === 'text' && !node.value) return { kind: 'mapping', entries: [], place: node.place };
  return problems.error(
    node.place,
    `${key.value} must hold keys and values, not ${node.kind === 'list' ? 'a list' : 'text'}`,
    'write each as `key: value`, with a space after the colon',
  );
}

function isFirst(seen: Map<string, Text>, name: string, key: Text, noun: string, problems: Problems): boolean {
  const first = seen.get(name);
  if (first) problems.error(key.place, `the ${noun} ${name} is used twice`, 'remove or rename one', first.place);
  else seen.set(name, key);
  return !first;
}
