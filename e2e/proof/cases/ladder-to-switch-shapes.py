def kind(value):
    match value:
        case int():
            return "whole"
    return "other"


def obey(command, stack):
    if command == "push":
        stack.append(1)
    elif command in ("pop", "drop"):
        stack.pop()
    elif command == "clear":
        stack.clear()
    else:
        print("what?", kind(command))
    return stack


for command in ("push", "drop", "clear", None, [1]):
    print(obey(command, [5, 6]))
