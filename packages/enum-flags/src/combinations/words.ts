/** An integer as two 32-bit words. If `_high_` is negative it does not fit, and they only hash it. */
export interface Words {
  _low_: number;
  _high_: number;
}

// The largest prime below 2 ** 63. Up to it a value is its own words, and past it all bits count.
const MODULUS = 0x7fff_ffff_ffff_ffe7n;

// Reading the halves of a typed array is far quicker than `Number(bits)`.
const whole = /* @__PURE__ */ BigInt64Array.of(1n);
const halves = /* @__PURE__ */ (() => new Int32Array(whole.buffer))();
/** Where the high half is, which depends on the processor's byte order. */
const HIGH = /* @__PURE__ */ halves.indexOf(0);

/** The words of a flag's value, or of -1. Those of a lower integer may be any flag's. */
export function wordsOf(bits: bigint): Words {
  const fits = bits < MODULUS;
  whole[0] = fits ? bits : bits % MODULUS;
  return {
    _low_: halves[1 - HIGH] as number,
    _high_: (halves[HIGH] as number) | (fits ? 0 : 1 << 31),
  };
}
