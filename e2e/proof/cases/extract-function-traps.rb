def totals(items, limit)
  total = 0
  kept = []
  items.each do |price|
    next if price > limit
    kept << price
    total += price
  end
  labels = items.map do |price|
    next 'high' if price > limit
    text = "p#{price}"
    text.upcase
  end
  [total, kept, labels]
end

def later(items)
  count = 0
  counter = -> { count += 1 }
  count = 5
  items.each { counter.call }
  count
end

def matches(text)
  text =~ /(\d+)/
  puts 'matched'
  "got #{$1}"
end

def hands_over(items)
  items.each do |item|
    yield item if block_given?
  end
  __method__
end

def first_big(items)
  items.each do |item|
    puts item
    break if item > 8
    return item if item == 3
  end
  found = nil
  for item in items
    if item > 2
      found = item
      break
    end
  end
  return 0 unless found
  if found > 3
    found * 2
  end
end

def rescues(items)
  done = 0
  items.each do |item|
    done += 1
    done += 9 / item
  end
  done
rescue ZeroDivisionError
  -done
end

class Base
  def describe(name)
    "base #{name}"
  end
end

class Till < Base
  def self.build(rate)
    rate += 1
    new.describe(rate)
  end

  def describe(name)
    name = name.to_s * 2
    text = super
    @last = text
    "#{text} #{secret(1)}".instance_eval do
      shout = upcase
      shout + reverse
    end
  end

  private

  def secret(by)
    size = @last.size
    size + by
  end
end

module Tools
  def twice(value)
    sum = value + value
    sum
  end
  module_function :twice
end

p totals([1, 9, 3], 5), later([1, 2]), matches('a12'), hands_over([1]) { |item| p item }
p first_big([1, 9]), first_big([3]), first_big([1]), rescues([1, 0]), rescues([3])
p Till.build(1), Till.public_instance_methods(false), Tools.twice(2)
