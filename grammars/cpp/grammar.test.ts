import { expect, test } from 'vitest';
import { figuresOf } from '../testing-figures';

test.each([
  [
    'the members of a class',
    `
      class API Buffer : public Base<int> {
        Q_OBJECT
      public:
        Buffer(int size) try : size_(size) {} catch (...) {}
        Buffer() = default;
        ~Buffer() {}
        explicit operator bool() const { return not empty and open or held; }
        bool operator()(int a, int b) const noexcept { return a < b; }
        void fill(std::map<int, int> with = {}, int from = at(1, 2)) OVERRIDE {}
      private slots:
        void tick() {}
      };
  `,
    [
      'Buffer@4 1 1 1 2 1',
      '~Buffer@6 1 0 0 1 0',
      'operator bool@7 1 0 0 3 2',
      'operator()@8 1 0 2 1 0',
      'fill@9 1 0 2 1 0',
      'tick@11 1 0 0 1 0',
    ],
  ],
  [
    'templates, lambdas and range loops',
    `
      template <class T, typename... Rest>
      auto Tree<T>::visit(T&& root, Rest&&... rest) -> int {
        if constexpr (sizeof...(rest) > 0) {
          auto each = [&](int depth) { for (auto [key, child] : root) visit(child, depth); };
        }
      }
  `,
    ['visit@2 5 3 2 3 5'],
  ],
  [
    'test macros are named after their arguments',
    `
      TEST_CASE("drains", "[queue]") { SECTION("empty") { if (a) b(); } }
      TEST_F(Queue, Fills) { EXPECT_THROW(throw Full(), Full); }
  `,
    ['TEST_CASE("drains", "[queue]")@1 1 1 0 2 1', 'TEST_F(Queue, Fills)@2 1 0 0 1 0'],
  ],
  [
    'members with no class',
    `
      public:
        Meter(int start) : count(start) { if (start) tick(); }
        int size() const override { return count; }
  `,
    ['Meter@2 1 1 1 2 1', 'size@3 1 0 0 1 0'],
  ],
])('%s', async (_, sample, figures) => {
  expect(await figuresOf('cpp', sample)).toEqual(figures);
});
