import { vi } from 'vitest';

/** Whether a call makes a bigint. The full reader does, and so does preparing a call; the quick paths never do. */
export function makesBigInt(call: () => unknown) {
  const spy = vi.spyOn(globalThis, 'BigInt');
  try {
    call();
    return spy.mock.calls.length > 0;
  } finally {
    spy.mockRestore();
  }
}
