import { expect, test } from 'vitest';
import { figuresOf } from '../testing-figures';

test.each([
  [
    'every kind of function',
    `
    struct Till {
        var isEmpty: Bool { total == 0 || closed }
        var total: Int {
            get { stored }
            set(sum) { stored = sum }
        }
        var closed = false { didSet { if closed { ring() } } }
        init?(float: Int = 0, _ coins: Int...) { }
        subscript(index: Int) -> Int { index > 0 ? 1 : 0 }
        static func == (a: Till, b: Till) -> Bool { true }
    }
    protocol Drawer { func open(key: Int) }`,
    [
      'isEmpty@2 1 0 0 2 1',
      'total@4 1 0 0 1 0',
      'total@5 1 0 1 1 0',
      'closed@7 1 1 0 2 1',
      'init@8 1 0 2 1 0',
      'subscript@9 1 0 1 2 1',
      '==@10 1 0 2 1 0',
    ],
  ],
  [
    'guard, labels, defer and closures',
    `
    func scan(_ rows: [[Int]]?) {
        guard let rows else { return }
        defer { done() }
        outer: for row in rows {
            repeat { continue outer } while next()
        }
        rows.forEach { row in if row.isEmpty { skip() } }
    }`,
    ['scan@1 8 2 1 5 7'],
  ],
  [
    'runs of operators follow the language, not the grammar',
    `
    func fits(a: Int, b: Int) -> Bool { a == 1 && b < 2 && !c.d() || e ?? f > 0 }`,
    ['fits@1 1 0 2 5 2'],
  ],
  [
    'switch and catch',
    `
    func size(of shape: Shape) -> Int {
        do {
            switch try shape.kind() {
            case .circle(let radius) where radius > 1: return radius
            case .dot, .line: fallthrough
            @unknown default: return 0
            }
        } catch Failure.flat { return 0 } catch { return -1 }
    }`,
    ['size@1 9 2 1 6 3'],
  ],
  [
    'a late `where`, and a binding that awaits',
    `
    func f(a: Int) async {
        switch a {
        case 1, 2 where a > b: if let c = try? await d() { e(c) }
        default: break
        }
    }`,
    ['f@1 6 2 1 4 3'],
  ],
  [
    'raw strings, macros and typed throws',
    `
    func check(@Steps @Sendable _ steps: () -> Plan) throws(Failure) {
        #expect(find(#"a "{" b"#) == "#", (), )
    }`,
    ['check@1 3 0 1 1 0'],
  ],
  [
    'a fragment',
    `
    if let a { go(a) } else if b { stop() }`,
    ['(top level)@1 1 1 0 3 2'],
  ],
  [
    'a missing last brace',
    `
    func ring(bell: Bell?) {
        if let bell {
            bell.ring()
        }`,
    ['ring@1 4 1 1 2 1 partly'],
  ],
])('%s', async (_, text, expected) => {
  expect(await figuresOf('swift', text)).toEqual(expected);
});
