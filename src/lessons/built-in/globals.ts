import { written } from './write';

const HEAD = `tariff = {"per_km": 1.2, "minimum": 4.0, "surge": 1.0}


def adjust_for_demand(level):
    tariff["surge"] = surge_for(level)
`;

const START = `${HEAD}

def fare(distance_km):
    metered = distance_km * tariff["per_km"] * tariff["surge"]
    return round(max(metered, tariff["minimum"]), 2)


def quote(trip):
    return sum(fare(leg.distance_km) for leg in trip.legs)


def handle_request(request):
    trip = plan_trip(request.origin, request.stops)
    return respond(price=quote(trip))
`;

const FIRST = `${HEAD}

def fare(distance_km, rates):
    metered = distance_km * rates["per_km"] * rates["surge"]
    return round(max(metered, rates["minimum"]), 2)


def quote(trip):
    return sum(fare(leg.distance_km, tariff) for leg in trip.legs)


def handle_request(request):
    trip = plan_trip(request.origin, request.stops)
    return respond(price=quote(trip))
`;

const SECOND = FIRST.replace('def quote(trip)', 'def quote(trip, rates)')
  .replace('leg.distance_km, tariff', 'leg.distance_km, rates')
  .replace('price=quote(trip)', 'price=quote(trip, dict(tariff))');

export const globals = written({
  id: 'globals',
  title: 'Reject a global',
  summary: 'Push a hidden input up the call graph, one safe step at a time.',
  minutes: 7,
  file: { path: 'fares.py', language: 'python', text: START },
  about: 'fare',
  steps: [
    {
      kind: 'tell',
      title: 'What is fare(10)?',
      panel: 'design',
      text: [
        'You cannot say. It depends on who last called `adjust_for_demand`, which may be another test, or another thread halfway through your quote.',
        '`fare` has an input that its signature does not admit to. The Design panel finds the global, and plans how to be rid of it from the bottom up.',
      ],
    },
    {
      kind: 'edit',
      title: 'Start at the bottom',
      text: [
        'Let `fare` take what it needs as a parameter, and call that `rates`. For now, its caller can pass it the global.',
      ],
      goal: { targets: [{ kind: 'mentions', word: 'tariff', most: 0 }] },
      hints: [
        'Write `def fare(distance_km, rates):`, and read from `rates` inside it.',
        'In `quote`, call `fare(leg.distance_km, tariff)`.',
      ],
      solution: FIRST,
      after: [
        '`fare` is now pure: a test needs a number and a dictionary. The program still works, so you could stop here and ship it.',
      ],
    },
    {
      kind: 'edit',
      title: 'Push it up',
      about: 'quote',
      text: [
        'Now `quote` has the hidden input. Do the same again, so that only the entry points know of the global.',
      ],
      goal: {
        targets: [
          { kind: 'mentions', word: 'tariff', most: 0 },
          { kind: 'mentions', word: 'tariff', most: 3, inFile: true },
        ],
      },
      hints: ['Give `quote` a `rates` parameter and hand it on. `handle_request` supplies it.'],
      solution: SECOND,
      after: [
        'The global still exists, but only at the edge. Pass a copy, `dict(tariff)`, and all the legs of a trip get the same price even if demand changes meanwhile.',
        'Do not do this to constants or loggers. It is shared state that **changes** which makes code hard to follow.',
      ],
    },
  ],
});
