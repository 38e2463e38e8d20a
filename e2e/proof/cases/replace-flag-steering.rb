def size(n)
  result = nil
  if n > 2
    result = 'big'
  elsif n > 1
    result = 'medium'
  else
    result = 'small'
  end
  result
end

def climb(n)
  done = false
  until done
    n += 2
    done = true if n > 5
  end
  n
end

def zero_is_true(n)
  code = nil
  code = 0 if n > 2
  if code
    'set'
  else
    'unset'
  end
end

def total(n)
  if n > 2
    sum = 5
    puts sum
    sum * 2
  elsif n > 1
    sum = n
    puts sum
    sum * 2
  else
    sum = 0
    puts sum
    sum * 2
  end
end

def greet(n)
  if n > 2
    puts 'dear'
    puts 'hello'
  else
    puts 'hello'
  end
end

5.times { |n| p size(n), climb(n), zero_is_true(n), total(n), greet(n) }
