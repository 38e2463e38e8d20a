import { edition } from '../edition';
import { globals } from '../globals';

const START = `const tariff = { perKm: 1.2, minimum: 4, surge: 1 };

export function adjustForDemand(level) {
  tariff.surge = surgeFor(level);
}

function fare(distanceKm) {
  const metered = distanceKm * tariff.perKm * tariff.surge;
  return Math.max(metered, tariff.minimum);
}

function quote(trip) {
  return trip.legs.reduce((sum, leg) => sum + fare(leg.distanceKm), 0);
}

export function handleRequest(request) {
  const trip = planTrip(request.origin, request.stops);
  return respond({ price: quote(trip) });
}
`;

const FIRST = START.replace('fare(distanceKm)', 'fare(distanceKm, rates)')
  .replace(/(\*|metered,) tariff/g, '$1 rates')
  .replace('leg.distanceKm', 'leg.distanceKm, tariff');

const SECOND = FIRST.replace('quote(trip) {', 'quote(trip, rates) {')
  .replace('distanceKm, tariff', 'distanceKm, rates')
  .replace('price: quote(trip)', 'price: quote(trip, { ...tariff })');

export const globalsEditions = [
  edition(globals, {
    path: 'fares.js',
    start: START,
    solutions: [FIRST, SECOND],
    words: {
      adjust_for_demand: 'adjustForDemand',
      handle_request: 'handleRequest',
      'def fare(distance_km, rates):': 'function fare(distanceKm, rates)',
      distance_km: 'distanceKm',
      'another thread halfway through your quote': 'another customer’s request',
      'a dictionary': 'an object',
      'dict(tariff)': '{ ...tariff }',
    },
  }),
];
