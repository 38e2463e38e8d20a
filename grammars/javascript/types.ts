import type { Sort, TypeRules } from '../../src/engine/language/types';
import { libraryNameOf } from '../../src/engine/semantics/call-paths';
import { tableOf } from '../shared/typing';

const MADE = new Map<string, Sort>([
  ['new Array', 'list'],
  ['new Set', 'set'],
  ['new Map', 'map'],
]);

const sortOf: TypeRules['sortOf'] = (node, subject, of) => {
  if (node.kind === 'call' && node.form === 'new')
    return MADE.get(libraryNameOf(subject.outline, node, subject.file) ?? '');
  if (node.kind === 'collection') return node.syntax === 'array' ? 'list' : undefined;
  if (node.kind === 'unary') return node.operator === 'typeof' ? 'string' : undefined;
  return node.kind === 'binary' && node.operator === '+' && of(node.right) === 'string'
    ? 'string'
    : undefined;
};

export const javascriptTypes: TypeRules = {
  isStatic: false,
  hasOneNumberType: true,
  logicGivesOperand: true,
  kinds: {},
  results: tableOf(`
    boolean: Boolean() isNaN() isFinite() Array.isArray() Number.isInteger() Number.isNaN() Number.isFinite() Object.hasOwn()
    boolean: *.includes() *.startsWith() *.endsWith() *.hasOwnProperty() string.startsWith() string.endsWith()
    boolean: string.includes() list.includes() list.some() list.every() set.has() map.has()
    count: string.length list.length set.size map.size list.push()
    integer: *.indexOf() *.lastIndexOf() *.findIndex() string.indexOf() string.lastIndexOf() list.indexOf()
    integer: list.lastIndexOf() list.findIndex() Date.now()
    number: Number() parseInt() parseFloat() string.charCodeAt() Math.floor() Math.ceil() Math.round() Math.abs()
    number: Math.min() Math.max() Math.sqrt() Math.pow() Math.random()
    string: String() *.trim() string.trim() string.trimStart() string.trimEnd() string.toUpperCase() string.toLowerCase()
    string: string.slice() string.substring() string.replace() string.replaceAll() string.padStart() string.padEnd()
    string: string.repeat() string.charAt() number.toFixed() number.toString() list.join()
    other: string.match()
    list: *.split() string.split() Object.keys() Object.values() Object.entries() Array.from() list.slice() list.map()
    list: list.filter() list.concat() list.flatMap() list.sort() list.reverse()
  `),
  sortOf,
};
