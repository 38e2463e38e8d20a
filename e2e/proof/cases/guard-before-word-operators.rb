def admit(guests, log)
  guests.each do |age, member, banned|
    if not (age + 1) > 18 or member and not banned
      log << age
      log << member
      log << banned
      log << :admitted
    end
  end
  log
end

def discount(total, coupon, log)
  if not (total) == 0 || coupon
    log << total
    log << coupon
    log << total * 2
    log << :discounted
  end
end

p admit([[12, false, false], [30, true, false], [30, false, false], [12, true, true]], [])
p discount(0, true, []), discount(5, nil, []), discount(5, true, [])
