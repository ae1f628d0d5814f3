/** What `auto` returns. */
export interface AutoMarker {
  readonly '~marker': 'auto';
}

/** What `aliasOf` returns. */
export interface AliasMarker<Names extends readonly string[] = readonly string[]> {
  readonly '~marker': 'alias';
  readonly names: Names;
}

/** What `member` returns. */
export interface MemberMarker<Value = unknown> {
  readonly '~marker': 'member';
  readonly value: Value;
}

/** What `property` returns. */
export interface PropertyMarker<Value = unknown> {
  readonly '~marker': 'property';
  readonly get: (member: never) => Value;
}

/** An entry that `mergeEnums` or `convert` copied: its value is settled already. */
export interface CopiedMarker<Value = unknown, Args = readonly unknown[]> {
  readonly '~marker': 'copied';
  readonly value: Value;
  readonly args: Args;
}
