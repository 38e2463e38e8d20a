import { expect, test } from 'vitest';
import { figuresOf } from '../testing-figures';

test.each([
  [
    'every kind of function',
    `
    class Till(val float: Int) {
        init { check(float > 0) }
        constructor(vararg coins: Int) : this(coins.sum()) { open() }
        var total = 0
            get() = if (float > 0) field else 0
            set(sum) { field = sum }
        abstract fun close()
        fun String.twice(gap: String = " ", times: Int): String {
            fun once() = this
            return once() + gap
        }
    }`,
    [
      'init@2 1 0 0 1 0',
      'constructor@3 1 0 1 1 0',
      'total@5 1 1 0 2 2',
      'total@6 1 0 1 1 0',
      'twice@8 3 0 2 1 0',
      'once@9 1 0 0 1 0',
    ],
  ],
  [
    'labelled jumps cost, and a labelled return does not',
    `
    fun scan(rows: List<List<Int>>) {
        outer@ for (row in rows) {
            do { if (row.isEmpty()) continue@outer } while (next())
        }
        rows.forEach { if (it.isEmpty()) return@forEach }
    }`,
    ['scan@1 6 3 1 5 9'],
  ],
  [
    'elvis, when and catch',
    `
    fun size(item: Any?): Int {
        val known = item ?: return 0
        return try {
            when (known) {
                is String, is Char -> 1
                in 1..9 -> 2
                else -> 3
            }
        } catch (e: Exception) { 0 } finally { done() }
    }`,
    ['size@1 10 2 1 5 2'],
  ],
  [
    'soft keywords as names, and a guard',
    `
    fun run(open: Any) = when (open) {
        is Door if open.stuck -> suspend { open() }
        else -> null
    }`,
    ['run@1 4 2 1 3 1'],
  ],
  [
    'a type on one line',
    `
    val hook = object : Hook { override fun run(a: Int) = a > 0 && !done() }`,
    ['run@1 1 0 1 2 1'],
  ],
  [
    'a fragment',
    `
    if (a) go() else if (b) stop() else wait()`,
    ['(top level)@1 1 1 0 3 3'],
  ],
  [
    'a missing last brace',
    `
    fun ring(bell: Bell?) {
        if (bell != null) {
            bell.ring()
        }`,
    ['ring@1 4 1 1 2 1 partly'],
  ],
])('%s', async (_, text, expected) => {
  expect(await figuresOf('kotlin', text)).toEqual(expected);
});
