import { describe } from 'vitest';
import { collapseIfs } from '../../src/engine/techniques/rules/collapse-ifs';
import { guardClause } from '../../src/engine/techniques/rules/guard-clause';
import { mergeArms } from '../../src/engine/techniques/rules/merge-arms';
import { removeElse } from '../../src/engine/techniques/rules/remove-else';
import { testsOf } from '../testing-flow';

describe(guardClause.id, () => {
  const { rewrites, declines } = testsOf(guardClause);

  rewrites(
    'swift',
    'optional binding becomes a guard',
    `
      func subject(order: Order?) {
    -     if let order = order, order.paid {
    -         let parcel = pack(order)
    -         weigh(parcel)
    -         label(parcel)
    -         dispatch(parcel)
    -     }
    +     guard let order = order, order.paid else { return }
    +     let parcel = pack(order)
    +     weigh(parcel)
    +     label(parcel)
    +     dispatch(parcel)
      }`,
  );

  declines(
    'swift',
    'when the `else` reads the name that the guard would bind',
    '`order` would hide',
    `
    func subject(order: Order?) throws {
        if let order {
            let parcel = pack(order)
            weigh(parcel)
            dispatch(parcel)
        } else {
            throw Missing(order)
        }
    }`,
  );

  declines(
    'swift',
    'in a result builder',
    '',
    `
    var subject: some View {
        VStack {
            if isOpen {
                Text("a")
                Text("b")
                Text("c")
                Text("d")
            }
        }
    }`,
  );
});

describe(removeElse.id, () => {
  const { declines } = testsOf(removeElse);

  declines(
    'swift',
    'when a `defer` would run later',
    '`defer` would run later',
    `
    func subject(file: File?) {
        if file == nil {
            return
        } else {
            lock()
            defer { unlock() }
            write()
        }
        notify()
    }`,
  );

  declines(
    'swift',
    'when an exit is compiled only sometimes',
    '`#if` decides',
    `
    func subject(quiet: Bool) {
        if quiet {
            #if DEBUG
            return
            #endif
        } else {
            ring()
            knock()
            shout()
        }
    }`,
  );
});

describe(collapseIfs.id, () => {
  const { rewrites, declines } = testsOf(collapseIfs);

  rewrites(
    'swift',
    'bindings join as a list',
    `
      func subject(shop: Shop?) {
    -     if let till = shop?.till {
    -         if till.isOpen || forced {
    -             count(till)
    -         }
    +     if let till = shop?.till, till.isOpen || forced {
    +         count(till)
          }
      }`,
  );

  declines(
    'swift',
    'a `try` after `||`',
    'cannot stand beside',
    `
    func subject() throws {
        if closed { return }
        if try isEmpty() { return }
        go()
    }`,
  );
});

describe(mergeArms.id, () => {
  const { rewrites, declines } = testsOf(mergeArms);

  rewrites(
    'swift',
    'cases that bind nothing',
    `
      func subject(day: Day) -> Int {
          switch day {
    -     case .saturday:
    -         return 10
    -     case .sunday:
    +     case .saturday, .sunday:
              return 10
          default:
              return 8
          }
      }`,
  );

  declines(
    'swift',
    'cases that bind',
    'may differ in type',
    `
    func subject(a: Value) {
        switch a {
        case .text(let x): print(x)
        case .number(let x): print(x)
        }
    }`,
  );
});

describe('what a careless rewrite would break', () => {
  testsOf(removeElse).declines(
    'swift',
    'an object with a deinitialiser',
    'deinitialised later',
    `
    class Door { deinit { shut() } }
    func subject(busy: Bool) {
        if busy {
            return
        } else {
            let door = Door()
            walk(door)
            wave()
        }
        rest()
    }`,
  );

  testsOf(mergeArms).declines(
    'swift',
    'a case that the one before may fall into',
    'falls into it',
    `
    func subject(day: Int) {
        switch day {
        case 1:
            rest()
        case 2:
            if tired { fallthrough }
            work()
        case 3:
            rest()
        default:
            work()
        }
    }`,
  );
});

testsOf(mergeArms).rewrites(
  'swift',
  'past another case of the file’s enum',
  `
    enum Day { case monday, saturday, sunday }
    func subject(day: Day) {
        switch day {
  -     case .saturday: rest()
  +     case .saturday, .sunday: rest()
        case .monday: work()
  -     case .sunday: rest()
        }
    }`,
);
