def price_of(stock, name, log)
  if item = stock[name]
    if item[:count] > 0
      log << item[:price]
    end
  end
  log
end

def label_of(stock, name, log)
  if stock.any?
    if found = stock[name] and found[:count] > 0
      log << found[:price]
    end
  end
  log
end

stock = { tea: { count: 2, price: 3 }, jam: { count: 0, price: 4 } }
%i[tea jam gin].each { |name| p price_of(stock, name, []), label_of(stock, name, []) }
