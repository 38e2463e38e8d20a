import { expect, test } from 'vitest';
import { figuresOf } from '../testing-figures';

test.each([
  [
    'every kind of method',
    `
    class Till
      def initialize(float, *coins, rate: 1, **rest, &done); end
      def self.open = new(0)
      def total=(sum)
        @total = sum if sum
      end
      private def empty?(...) = @total.zero? || closed
      class << self
        def [](key) key end
      end
    end`,
    [
      'initialize@2 1 0 5 1 0',
      'open@3 1 0 0 1 0',
      'total=@4 3 1 1 2 1',
      'empty?@7 1 0 1 2 1',
      '[]@9 1 0 1 1 0',
    ],
  ],
  [
    'blocks belong to their method',
    `
    def each_late(loans)
      loans.each do |loan, (due, fee)|
        next unless loan.open? and due
        yield loan while loan.late?
      end
    end`,
    ['each_late@1 6 2 1 4 5'],
  ],
  [
    'case, patterns and guards',
    `
    def price(item)
      case item
      when :tea, :milk then 1
      when :cake then 2
      else 3
      end
      case item
      in { size: Integer => size } if size > 1 then size
      in [] then 0
      in _ then 1
      end
    end`,
    ['price@1 12 1 1 6 2'],
  ],
  [
    'rescue on a method, and as a modifier',
    `
    def load(path)
      Integer(File.read(path)) rescue 0
    rescue IOError, EOFError => error
      retry if error.message.empty?
    ensure
      close
    end`,
    ['load@1 7 2 1 4 4'],
  ],
  [
    'recursion without parentheses, but not through a local',
    `
    def drain
      drain until empty?
    end
    def size
      size = 1
      size
    end`,
    ['drain@1 3 1 0 2 2', 'size@4 4 0 0 1 0'],
  ],
  [
    'code inside a heredoc, and comments that look like code',
    `
    def greet(name)
    =begin
      if name
    =end
      puts(<<~TEXT) if name
        #{name.empty? ? "you" : name}

      TEXT
    end`,
    ['greet@1 6 1 1 3 2'],
  ],
  [
    'a block with no method around it',
    `
    get "/stock" do |shop|
      halt 404 unless shop
    end`,
    ['get("/stock") callback@1 3 1 1 2 1'],
  ],
  [
    'loose statements',
    `
    total = 0
    for coin in coins do total += coin end`,
    ['(top level)@1 2 1 0 2 1'],
  ],
  [
    'a missing last end',
    `
    def ring(bell)
      if bell
        bell.ring
      end`,
    ['ring@1 4 1 1 2 1 partly'],
  ],
  [
    'a missing end costs only its own method',
    `
    def first(a)
      if a
        go
    end

    def second(a)
      go if a
    end`,
    ['first@1 4 1 1 2 1 partly', 'second@6 3 1 1 2 1'],
  ],
])('%s', async (_, text, expected) => {
  expect(await figuresOf('ruby', text)).toEqual(expected);
});
