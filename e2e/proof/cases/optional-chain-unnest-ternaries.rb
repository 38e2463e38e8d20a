def shout(text)
  text.upcase unless text.nil?
end

def band(age)
  age > 64 ? "senior" : (age > 17 ? "adult" : (age > 12 ? "teen" : "child"))
end

def bands(ages)
  ages.map do |age|
    age > 64 ? "senior" : (age > 17 ? "adult" : (age > 12 ? "teen" : "child"))
  end
end

p shout(nil), shout("a"), band(20), band(3), bands([70, 13])
