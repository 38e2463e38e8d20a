def band(n)
  spare = 0
  if n < 10
    "low"
  elsif n >= 10 && n < 20
    "middle"
  elsif n >= 20
    "high"
  end
end

def quiet(n)
  puts n
  unless n > 3
    puts "small" if n > 5
  end
end

def last(n)
  if n > 1
    puts "big"
  else
  end
  value = n
end

[1, 10, 20].each { |n| p band(n), quiet(n), last(n) }
