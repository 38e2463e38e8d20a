/** What a new local does to the value that it is given. Without it, nothing is given a name. */
export interface LocalIdioms {
  /** Whether it `shares` an object with the place that it was read from, or may hold a copy. Absent where it could move it. */
  holds?: 'shared' | 'copy';
  /** Tests change the types of what they are about, and do not reach through a local. */
  narrows?: boolean;
  /** Where declarations usually say their type: that of a condition. */
  booleanType?: string;
}
