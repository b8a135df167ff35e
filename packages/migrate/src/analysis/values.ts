// The values of a test, as far as its source shows them.

/** The member for what a function returns, and for the instances of a class. */
export const RESULT = '()'
/** The member for the items of an array. */
export const ITEM = '[]'
/** The member that `mocks[name]` and `Object.values(mocks)` reach, which may be any of the others. */
export const ANY_MEMBER = '*'

/**
 * A set of expressions that may give the same object. Wherever one flows into another, their two sets become one, and
 * so do those of their members. This is Steensgaard's analysis: it is fast, and errs towards joining too much.
 */
export class Value {
  /** The parameters, if the value is a function that the test code declares. */
  parameters: Value[] | undefined
  private joinedTo: Value | undefined
  private readonly ownMembers = new Map<string, Value>()

  /** The one object that stands for the whole set. */
  get root(): Value {
    return this.joinedTo ? (this.joinedTo = this.joinedTo.root) : this
  }

  get members(): ReadonlyMap<string, Value> {
    return this.root.ownMembers
  }

  member(name: string): Value {
    const { ownMembers } = this.root
    if (!ownMembers.has(name)) ownMembers.set(name, new Value())
    return ownMembers.get(name) as Value
  }

  join(other: Value): Value {
    const [kept, gone] = [this.root, other.root]
    if (kept === gone) return kept
    gone.joinedTo = kept
    kept.parameters ??= gone.parameters
    for (const [name, member] of gone.ownMembers) {
      const { ownMembers } = kept.root
      if (ownMembers.has(name)) ownMembers.get(name)?.join(member)
      else ownMembers.set(name, member)
    }
    return kept.root
  }

  /** This value and its members at every depth, as far as `follows` allows. */
  reach(follows: (name: string, member: Value, depth: number) => boolean): Set<Value> {
    const depths = new Map([[this.root, 0]])
    for (const [value, depth] of depths) {
      for (const [name, { root }] of value.members) {
        if (!depths.has(root) && follows(name, root, depth + 1)) depths.set(root, depth + 1)
      }
    }
    return new Set(depths.keys())
  }
}
