import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const cpp: LanguageEntry = {
  id: 'cpp',
  name: 'C++',
  extensions: ['cpp', 'cc', 'cxx', 'c++', 'hpp', 'hh', 'hxx', 'h++', 'h', 'ipp', 'tpp', 'ino'],
  supersetOf: 'c',
  testFile: /^test_|[_-](?:unit)?tests?\.\w+$|[a-z]Tests?\.\w+$/,
  signs: [
    [/\bstd::|\bnullptr\b|\btemplate ?<|\b\w+_cast<|\bconstexpr\b|\busing namespace\b|^#include <\w+>/gm, 7],
    [
      /^\s*(?:public|private|protected):|\bthis->|\) (?:const|override|noexcept)\b|\bauto[&* ]+\w|\boperator ?[^\w\s]+\(/gm,
      4,
    ],
    [
      /\b(?:const [\w:<>]+|[A-Z][a-z]\w*|int|string)(?:& | &)\w+[,)]|<< ""|\bdelete(?:\[\])? \w+;|\b(?:vector|map|set)</g,
      3,
    ],
    [
      /^\s*(?:namespace(?: \w+)? \{|class \w+(?: :.*)? ?[{;]?$)|\bnew [A-Z]\w*[(;[]|\bcatch \(|\bthrow \w/gm,
      0.5,
    ],
    // A template's argument of a built-in type, an object built in place, and a lambda.
    [/\w<(?:int|char|float|double|bool|void|long|unsigned|const)\b[^;\n]*>|\[[&=]?\] ?[({]/g, 2],
    [/^\s+(?!return|else|throw|new|await|yield)[\w:]+(?:<.*>)? [a-z]\w*\(.*\);$/gm, 1],
    // A reference, and a method called on a value, which C has only through pointers to functions.
    [/\w& \w+[,)]|[\w)]\.(?:[A-Z]|[a-z]+_)\w*\(/g, 1],
    [sign.SCOPE_OPERATOR, 2],
    // An Arduino sketch.
    [/^void (?:setup|loop)\(\)|\bSerial\.(?:begin|print)|\b(?:pinMode|digitalWrite|analogRead)\(/gm, 5],
    // A test of GoogleTest, Catch2, doctest or Boost.Test.
    [/^(?:(?:TYPED_)?TEST(?:_[FP])?\(\w+,\s*\w+\)|(?:TEST_CASE|SCENARIO)\(""|BOOST_\w+_TEST_CASE\()/gm, 4],
    // A call of a template, a method called through a pointer, and a member named in the manner of `count_`.
    [/\w<[A-Z]\w*>\(|->[A-Z][a-z]\w*\(|\b[a-z]\w*[a-z]_(?:->|\.)/g, 1],
  ],
};
