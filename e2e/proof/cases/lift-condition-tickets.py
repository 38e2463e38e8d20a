class Ticket:
    def __init__(self, kind, days, price):
        self.kind = kind
        self.days = days
        self.price = price


def age(tickets):
    for ticket in tickets:
        if ticket.kind != "season" and ticket.kind != "gift":
            if ticket.price > 0:
                if ticket.kind != "staff":
                    ticket.price -= 1  # a day less to use it
        else:
            if ticket.kind == "gift":
                if ticket.days < 3:
                    ticket.price += 2
        if ticket.kind != "staff":
            ticket.days -= 1
        if ticket.days < 0:
            if ticket.kind == "gift":
                ticket.price = ticket.price - ticket.price
            elif ticket.kind not in ("staff", "season"):
                ticket.price -= 2


def promoted(kind, points):
    bonus = 0
    if points > 10:
        if kind == "new":
            kind = "regular"
        if kind == "regular":
            bonus += 5
    if points > 20:
        if kind != "new":
            bonus += 1
    return bonus


def absent(ticket, late):
    fee = 0
    if ticket is not None:
        if ticket.kind == "gift":
            fee = 1
    if late:
        if ticket.kind == "gift":
            fee += 2
        if ticket.kind == "staff":
            fee += 3
    return fee


tickets = [Ticket(kind, days, 5) for kind in ("season", "gift", "staff", "day") for days in (0, 2, 5)]
age(tickets)
print([vars(ticket) for ticket in tickets], promoted("new", 25), absent(None, False), absent(tickets[3], True))
