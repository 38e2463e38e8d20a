def check(form)
  errors = []
  errors << :name if form[:name].nil?
  errors << :mail if form[:mail].nil?
  errors << :town if form[:town].nil?
  errors << :code if form[:code].nil?
  errors
end

p check({ mail: 1 })
