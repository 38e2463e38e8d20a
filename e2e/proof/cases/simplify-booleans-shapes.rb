def any?(items)
  if items
    true
  else
    false
  end
end

def pair?(items)
  return false unless items.size == 2
  true
end

def word(items)
  if !items
    "none"
  else
    "some"
  end
end

p any?(nil), any?([]), pair?([1, 2]), pair?([]), word(nil)
