import type { Label, Labelled } from '@pyenum/internal/labels';
import type { Member } from './member.ts';
import type { FieldsOf, Present, Table, Tables } from './resolve.ts';

/** What `toObject` gives. */
export type PlainValues<T extends Tables, Entries = T['entries']> = {
  -readonly [Name in keyof Entries]: T['values'][T['definers'][Name]];
} & {};

/** The names of an enum's members. */
type NamesOf<Enum> = Labelled<Enum>;

/** A member with methods or fields, by its enum, its name and its value. */
type EnumMember<Facts> = Labelled<Facts>;

/** Any member of an enum. */
type AnyMemberOf<Enum> = Labelled<Enum>;

/** Each member under each of its names. Most enums need no intersection for behaviour or fields. */
export type MembersOf<
  Enum,
  T extends Tables,
  Behaviour,
  Entries = T['entries'],
  Definers extends Table<string> = T['definers'],
  Values extends Table = T['values'],
  Names = NamesOf<Label<[Enum], T['names']>>,
> = unknown extends Behaviour & FieldsOf<T, never>
  ? {
      readonly [Name in keyof Entries]: Member<Enum, Definers[Name], Values[Definers[Name]], Names>;
    }
  : {
      readonly [Name in keyof Entries]: EnumMember<
        Label<
          [Enum, Definers[Name], Values[Definers[Name]]],
          Member<Enum, Definers[Name], Values[Definers[Name]], Names> &
            Behaviour &
            FieldsOf<T, Definers[Name]>
        >
      >;
    };

/** Any of the members. An enum without members is open: `extendEnum` may give it any. */
export type AnyOf<Enum, Members, Instance> = [keyof Members] extends [never]
  ? Instance
  : AnyMemberOf<Label<[Enum], Present<Members>[keyof Members]>>;
