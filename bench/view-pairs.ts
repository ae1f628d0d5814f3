// Each loop is written out: a shared one would call through a site that the compiler cannot inline.
import { Enum, except, openEnum, StrEnum } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { shuffled, times } from './inputs.ts';
import type { Pair } from './pair.ts';

const NAMES = 'RED GREEN BLUE CYAN PINK TEAL GOLD GREY';
const Color = Enum('Color', NAMES);
const Text = StrEnum('Text', NAMES);
const Perm = Flag('Perm', 'R W X D');
const OpenColor = openEnum(Color);
const OpenText = openEnum(Text);
const OpenPerm = openEnum(Perm);
const SomeText = except(Text, 'GREY');

const numbers = shuffled(Color.values);
const texts = shuffled(SomeText.values);
const bits = shuffled(times(16, (index) => index));

function lookUpText(): unknown {
  let last: unknown;
  for (const text of texts) last = Text(text);
  return last;
}

export const viewPairs: Pair[] = [
  {
    work: '`openEnum(Color)(n)`, a known number',
    peer: "the enum's own look-up",
    target: 1.5,
    ours() {
      let last: unknown;
      for (const n of numbers) last = OpenColor(n);
      return last;
    },
    theirs() {
      let last: unknown;
      for (const n of numbers) last = Color(n);
      return last;
    },
  },
  {
    work: '`openEnum(Text)(text)`, a known text',
    peer: "the enum's own look-up",
    target: 1.5,
    ours() {
      let last: unknown;
      for (const text of texts) last = OpenText(text);
      return last;
    },
    theirs: lookUpText,
  },
  {
    work: '`openEnum(Perm)(n)`, known bits',
    peer: "the enum's own look-up",
    target: 1.5,
    ours() {
      let last: unknown;
      for (const n of bits) last = OpenPerm(n);
      return last;
    },
    theirs() {
      let last: unknown;
      for (const n of bits) last = Perm(n);
      return last;
    },
  },
  {
    work: '`except(Text, …)(text)`',
    peer: "the enum's own look-up",
    ours() {
      let last: unknown;
      for (const text of texts) last = SomeText(text);
      return last;
    },
    theirs: lookUpText,
  },
];
