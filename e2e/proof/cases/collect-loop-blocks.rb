def long_words(words)
  kept = []
  words.each do |word|
    next if word.empty?
    kept << word.upcase if word.length > 2
  end
  kept
end

def any_large(numbers)
  numbers.each do |number|
    return true if number > 3
  end
  false
end

def show
  names = ["a", "b"]
  i = 0
  while i < names.length
    puts names[i]
    i += 1
  end
  nil
end

def last_seen
  names = ["a", "b"]
  for i in 0...names.length do
    last = names[i] + "!"
  end
  last
end

p long_words(["", "ab", "abc"]), any_large([1, 4]), show, last_seen
