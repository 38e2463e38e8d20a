def apply(sign, a, b)
  if sign == "+"
    a + b
  elsif sign == "-" || sign == "minus"
    a - b
  elsif sign == "*"
    a * b
  elsif sign == "/"
    a / b
  end
end

p ["+", "minus", "/", nil].map { |sign| apply(sign, 6, 3) }
