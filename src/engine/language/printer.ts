export type Connective = 'and' | 'or';
