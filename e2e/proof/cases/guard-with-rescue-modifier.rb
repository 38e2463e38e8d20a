def read_ages(fields, log)
  fields.each do |field|
    if (Integer(field) > 17 rescue false)
      log << field
      log << field.length
      log << field.to_i
      log << :adult
    end
  end
  log
end

def check_code(code, log)
  if code
    if (Integer(code).even? rescue true)
      log << :accepted
    end
  end
  log
end

p read_ages(%w[12 x 40], [])
p [nil, "3", "4", "x"].map { |code| check_code(code, []) }
