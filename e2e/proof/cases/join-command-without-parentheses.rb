def route(path, roles, log)
  if path.start_with? "/admin"
    if roles.include? :admin
      log << :dashboard
    end
  end
  log
end

def refuse(path, roles)
  return :denied if not roles.include? :user
  return :denied if defined? path.length and path.empty?
  :allowed
end

[["/admin", [:admin]], ["/admin", [:user]], ["", [:user]], ["/", []]].each do |path, roles|
  p route(path, roles, [])
  p refuse(path, roles)
end
