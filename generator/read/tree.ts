import { isAlias, isMap, isScalar, type ParsedNode, type YAMLMap } from 'yaml';
import { MAX_DEPTH, TOTALS } from '../diagnostics/limits.js';
import type { Place, Problems, Source } from '../diagnostics/problems.js';

/** A scalar as its source text. */
export interface Text {
  readonly kind: 'text';
  readonly value: string;
  readonly place: Place;
}

export interface List {
  readonly kind: 'list';
  readonly items: readonly Node[];
  readonly place: Place;
}

export interface Mapping {
  readonly kind: 'mapping';
  readonly entries: readonly (readonly [key: Text, value: Node])[];
  readonly place: Place;
}

/** YAML with aliases and merge keys resolved. */
export type Node = Text | List | Mapping;

/** The tags that YAML defines. They change nothing here, as every value is read as its text. */
const KNOWN_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|set|omap|pairs|binary|timestamp|merge|value)$/;

interface Size {
  readonly values: number;
  readonly characters: number;
}

interface Walk {
  readonly source: Source;
  readonly problems: Problems;
  readonly anchors: Map<string, { readonly node: Node; readonly size: Size }>;
  /** So far, counting an alias as all that it stands for. */
  size: Size;
  failed: boolean;
}

/** The documents of one file as trees; undefined if any cannot be made. */
export function toTrees(roots: readonly ParsedNode[], source: Source, problems: Problems): Node[] | undefined {
  const walk: Walk = { source, problems, anchors: new Map(), size: { values: 0, characters: 0 }, failed: false };
  const trees = roots.map((root) => {
    walk.anchors.clear();
    return visit(walk, root, 0);
  });
  return walk.failed ? undefined : trees;
}

/** A part of a scalar's value, with its own place. */
export function textWithin(text: Text, start: number, length: number): Text {
  return { ...text, value: text.value.slice(start, start + length), place: placeWithin(text, start, length) };
}

/** The place of a part of a scalar's value, or of the whole scalar where escapes hide that part. */
export function placeWithin({ value, place }: Text, start: number, length: number): Place {
  const written = place.source.text.slice(place.start, place.start + place.length);
  const whole = written.indexOf(value);
  const at = whole >= 0 ? whole + start : written.indexOf(value.slice(start, start + length), start);
  return at < 0 ? place : { source: place.source, start: place.start + at, length };
}

function visit(walk: Walk, yaml: ParsedNode, depth: number): Node {
  const place: Place = { source: walk.source, start: yaml.range[0], length: yaml.range[1] - yaml.range[0] };
  if (walk.failed) return empty(place);
  if (depth > MAX_DEPTH) return fail(walk, place, 'the YAML is nested too deeply');
  if (isAlias(yaml)) {
    const anchor = walk.anchors.get(yaml.source);
    if (!anchor)
      return fail(
        walk,
        place,
        `no anchor &${yaml.source} is complete before this alias`,
        'put quotes around text that starts with *',
      );
    grow(walk, anchor.size, place);
    return anchor.node;
  }
  if (yaml.tag && !KNOWN_TAG.test(yaml.tag)) {
    const tag = yaml.tag.replace('tag:yaml.org,2002:', '!!');
    return fail(walk, place, `YAML reads ${tag} as a tag`, 'put quotes around text that starts with !');
  }
  const before = walk.size;
  grow(walk, { values: 1, characters: isScalar(yaml) ? place.length : 0 }, place);
  let node: Node;
  if (isScalar(yaml)) node = { kind: 'text', value: yaml.source.trim(), place };
  else if (isMap(yaml)) node = mapping(walk, yaml, place, depth);
  else {
    const items = yaml.items.map((item) => ('range' in item ? visit(walk, item, depth + 1) : empty(place)));
    node = { kind: 'list', items, place };
  }
  if (yaml.anchor) {
    const size = { values: walk.size.values - before.values, characters: walk.size.characters - before.characters };
    walk.anchors.set(yaml.anchor, { node, size });
  }
  return node;
}

function grow(walk: Walk, { values, characters }: Size, place: Place): void {
  walk.problems.spend(TOTALS.values, values, place);
  walk.problems.spend(TOTALS.characters, characters, place);
  walk.size = { values: walk.size.values + values, characters: walk.size.characters + characters };
}

function mapping(walk: Walk, yaml: YAMLMap.Parsed, place: Place, depth: number): Mapping {
  const entries: (readonly [Text, Node])[] = [];
  const merged: Node[] = [];
  for (const pair of yaml.items) {
    const key = visit(walk, pair.key, depth + 1);
    const value = pair.value ? visit(walk, pair.value, depth + 1) : empty(key.place);
    if (key.kind !== 'text') fail(walk, key.place, 'a key must be text');
    else if (!key.value) fail(walk, key.place, 'this key is empty', 'write a name before the colon');
    else if (key.value !== '<<') entries.push([key, value]);
    else for (const part of value.kind === 'list' ? value.items : [value]) merged.push(part);
  }
  const taken = new Set(merged.length ? entries.map(([key]) => key.value) : []);
  for (const part of merged) {
    if (part.kind !== 'mapping') fail(walk, part.place, '<< merges only mappings', 'write <<: *anchor');
    else {
      for (const entry of part.entries) if (!taken.has(entry[0].value)) entries.push(entry);
      for (const [key] of part.entries) taken.add(key.value);
    }
  }
  return { kind: 'mapping', entries, place };
}

function empty(place: Place): Text {
  return { kind: 'text', value: '', place };
}

function fail(walk: Walk, place: Place, message: string, hint?: string): Text {
  if (!walk.failed) walk.problems.error(place, message, hint);
  walk.failed = true;
  return empty(place);
}
