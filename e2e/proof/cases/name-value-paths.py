def label(shop, key):
    print(shop["orders"][key]["address"]["street"])
    shop["orders"][key]["address"]["seen"] = True
    return f"{shop['orders'][key]['address']['town']} {shop['orders'][key]['address']['seen']}"


def move(shop, key):
    shop["orders"][key]["address"] = {"street": "Low", "town": "Ely"}


def moved_between(shop, key):
    before = shop["orders"][key]["address"]["town"]
    move(shop, key)
    return before, shop["orders"][key]["address"]["town"], shop["orders"][key]["address"]["street"]


def key_changes(shop, key):
    before = shop["orders"][key]["address"]["town"]
    key += 1
    return before, shop["orders"][key]["address"]["town"], shop["orders"][key]["address"]["street"]


def through_alias(shop, key):
    orders = shop["orders"]
    before = shop["orders"][key]["address"]["town"]
    orders.reverse()
    return before, shop["orders"][key]["address"]["town"], shop["orders"][key]["address"]["street"]


def guarded(shop, key):
    if key < 2 and shop["orders"][key]["address"]["town"]:
        return shop["orders"][key]["address"]["town"] + shop["orders"][key]["address"]["street"]
    return None


def shows_itself(shop, key):
    print(shop["orders"][key]["address"]["town"], shop["orders"][key]["address"]["street"])
    return f"{shop['orders'][key]['address']['town']=}"


def made():
    return {"orders": [{"address": {"street": "High", "town": town}} for town in ("Rye", "Bath")]}


for run in (label, moved_between, key_changes, through_alias, guarded, shows_itself):
    print(run(made(), 0))
print(guarded(made(), 5))
