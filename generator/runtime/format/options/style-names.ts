export const STYLES = ['symbol', 'name', 'short', 'narrow', 'clock', 'iso'] as const;

export type Style = (typeof STYLES)[number];
