calls = []


def audited(cls):
    def wrap(name, method):
        def wrapper(*args):
            calls.append(name)
            return method(*args)

        return wrapper

    for name, member in list(vars(cls).items()):
        if callable(member):
            setattr(cls, name, wrap(name, member))
    return cls


@audited
class Account:
    balance = 10

    def post(self, amounts):
        print("posting")
        print(len(amounts))

        # Apply the amounts.
        for amount in amounts:
            if self.balance + amount >= 0:
                self.balance += amount
            else:
                print("refused", amount)

        print("posted")
        return self.balance


print(Account().post([5, -40, -3]), calls)
