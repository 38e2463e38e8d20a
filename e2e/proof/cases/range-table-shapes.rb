def stars(votes)
  if votes >= 90
    5
  elsif votes >= 70
    4
  elsif votes >= 40
    3
  elsif votes >= 10
    2
  else
    1
  end
end

p [0, 10, 69, 90].map { |votes| stars(votes) }
