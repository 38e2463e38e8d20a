def post(parcel, express, log)
  unless parcel.nil?
    unless express ? parcel > 5 : parcel > 20
      log << :posted
    end
  end
  log
end

def rate(zone, weight)
  if not (zone == 1) && weight > 2
    :flat
  elsif not(weight > 9)
    :flat
  else
    :by_weight
  end
end

[nil, 3, 9, 30].product([true, false]).each { |parcel, express| p post(parcel, express, []) }
[1, 2].product([1, 5, 12]).each { |zone, weight| p rate(zone, weight) }
