import asyncio


async def deal(cards, players):
    deck = iter(cards)
    try:
        print("dealing")
        print(len(players))

        # Deal one card each.
        for player in players:
            if player:
                print(player, next(deck))
                await asyncio.sleep(0)
            else:
                print("empty seat")

        print("dealt")
    except StopIteration:
        print("out of cards")
    return len(players)


print(asyncio.run(deal(["ace"], ["ann", "", "bo"])))
