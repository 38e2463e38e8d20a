import { describe } from 'vitest';
import { collapseIfs } from '../../src/engine/techniques/rules/collapse-ifs';
import { guardClause } from '../../src/engine/techniques/rules/guard-clause';
import { mergeArms } from '../../src/engine/techniques/rules/merge-arms';
import { removeElse } from '../../src/engine/techniques/rules/remove-else';
import { testsOf } from '../testing-flow';

describe(guardClause.id, () => {
  const { rewrites, declines } = testsOf(guardClause);

  rewrites(
    'kotlin',
    'a labelled return, and a test that keeps its smart cast',
    `
      fun subject(items: List<Any>) {
          items.forEach { item ->
    -         if (item is Order && !item.paid.isEmpty()) {
    -             val parcel = pack(item)
    -             weigh(parcel)
    -             label(parcel)
    -             dispatch(parcel)
    -         }
    +         if (item !is Order || item.paid.isEmpty()) return@forEach
    +         val parcel = pack(item)
    +         weigh(parcel)
    +         label(parcel)
    +         dispatch(parcel)
          }
      }`,
  );

  declines(
    'kotlin',
    'in a lambda whose last statement is its value',
    '',
    `
    fun subject(order: Order?) = order.let {
        if (it != null) {
            val parcel = pack(it)
            weigh(parcel)
            label(parcel)
            dispatch(parcel)
        }
    }`,
  );
});

describe(removeElse.id, () => {
  const { declines } = testsOf(removeElse);

  declines(
    'kotlin',
    'when a string template would see the lifted name',
    '`name` would clash',
    `
    fun subject(order: Order?) {
        if (order == null) {
            return
        } else {
            val name = order.name
            weigh(name)
            label(name)
        }
        println("Sent to $name")
    }`,
  );
});

describe(collapseIfs.id, () => {
  const { rewrites, declines } = testsOf(collapseIfs);

  declines(
    'kotlin',
    'an `else` whose `if` is followed by a call',
    'last arm alone',
    `
    fun subject(a: Int) = if (a > 0) {
        up()
    } else {
        if (a < 0) {
            down()
        } else {
            stay()
        }
    }.trim()`,
  );

  rewrites(
    'kotlin',
    'an elvis gets parentheses',
    `
      fun subject(a: Boolean?, b: Box) {
    -     if (a ?: false) {
    -         if (!b.isOpen()) {
    -             go()
    -         }
    +     if ((a ?: false) && !b.isOpen()) {
    +         go()
          }
      }`,
  );
});

describe(mergeArms.id, () => {
  const { rewrites, declines } = testsOf(mergeArms);

  rewrites(
    'kotlin',
    'a `when` with no subject',
    `
      fun subject(a: Int, b: Int) = when {
    -     a > 9 -> high()
    -     b > 9 -> high()
    +     a > 9 || b > 9 -> high()
          else -> low()
      }`,
  );

  declines(
    'kotlin',
    'arms that rest on a smart cast',
    'smart cast of `shape`',
    `
    fun subject(shape: Shape) = when (shape) {
        is Circle -> shape.width
        is Square -> shape.width
        else -> 0
    }`,
  );
});

describe('what a careless rewrite would break', () => {
  testsOf(removeElse).declines(
    'kotlin',
    'a variable that the test of a do loop would see',
    'test of the loop',
    `
    fun subject(done: Boolean) {
        do {
            if (full()) {
                break
            } else {
                val done = step()
                log(done)
                rest()
            }
        } while (!done)
    }`,
  );

  testsOf(collapseIfs).declines(
    'kotlin',
    'smart casts that come through variables',
    'smart cast of `pet`',
    `
    fun subject(pet: Pet): String {
        val isCat = pet is Cat
        val isDog = pet is Dog
        if (isCat) return pet.name
        if (isDog) return pet.name
        return ""
    }`,
  );

  testsOf(collapseIfs).declines(
    'kotlin',
    'a chain that would lose its else, and so its value',
    '',
    `
    fun subject(all: List<Int>) = all.map {
        if (it > 1) {
            4
        } else {
            if (it > 0) log(it)
        }
    }`,
  );

  testsOf(guardClause).rewrites(
    'kotlin',
    'a length of the file’s own may be NaN',
    `
      class Ray(val x: Double) { val length = x * x }
      fun subject(ray: Ray) {
    -     if (ray.length > 0) {
    -         aim()
    -         fire()
    -         rest()
    -     }
    +     if (!(ray.length > 0)) return
    +     aim()
    +     fire()
    +     rest()
      }`,
  );
});

testsOf(mergeArms).rewrites(
  'kotlin',
  'past another entry of the file’s enum',
  `
    enum class Day { MON, SAT, SUN }
    fun subject(day: Day) = when (day) {
  -     Day.SAT -> 4
  +     Day.SAT, Day.SUN -> 4
        Day.MON -> 8
  -     Day.SUN -> 4
    }`,
);

testsOf(collapseIfs).rewrites(
  'kotlin',
  'an exit that uses nothing which a test casts',
  `
    fun subject(name: String?, size: Int): Int {
  -     if (name == null) return size
  -     if (size < 0) return size
  +     if (name == null || size < 0) return size
        return name.length
    }`,
);
