def fee(zone)
  if zone == "inner"
    2
  elsif zone == "outer"
    3
  elsif zone == "rural"
    4
  elsif zone == "airport"
    9
  else
    0
  end
end

def sound(animal)
  return "woof" if animal == :dog
  return "moo" if animal == :cow
  return "baa" if animal == :sheep
  return "oink" if animal == :pig
  "hush"
end

def points(medal)
  case medal
  when :gold then 5
  when :silver then 3
  when :bronze then 2
  when :tin then 1
  else raise ArgumentError
  end
end

sound(:dog) << "!"
puts fee("outer"), fee(nil), sound(:dog), points(:tin)
