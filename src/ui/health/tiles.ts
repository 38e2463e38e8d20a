import { hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';
import { sumOver } from '../../engine/text/collections';
import { counted } from '../../engine/text/prose';
import type { Region } from './regions';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A `group` is a frame with a heading, and has other tiles drawn over it. */
export interface Tile extends Box {
  region: Region;
  group: boolean;
}

export const HEADING = 20;
const FRAME = 3;
const GAP = 2;
const SMALLEST_GROUP = { width: 90, height: 64 };
/** Square pixels that a tile needs, on average, to be worth drawing apart. */
const ROOM_PER_TILE = 700;

/** Divides the area by lines of code, in as much detail as there is room for. */
export function tilesOf(root: Region, width: number, height: number): Tile[] {
  const box = { x: 0, y: 0, width, height };
  return divide(partsOf(root, box), box);
}

function divide(regions: Region[], box: Box): Tile[] {
  const level = hierarchy<{ region?: Region }>({}, ({ region }) =>
    region ? undefined : regions.map((part) => ({ region: part })),
  )
    .sum(({ region }) => region?.lines ?? 0)
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  const layOut = treemap<{ region?: Region }>()
    .tile(treemapSquarify)
    .size([box.width, box.height])
    .paddingInner(GAP)
    .round(true);
  return (layOut(level).children ?? []).flatMap(({ data: { region }, x0, y0, x1, y1 }) => {
    const place = { x: box.x + x0, y: box.y + y0, width: x1 - x0, height: y1 - y0 };
    return region && place.width > 0 && place.height > 0 ? fill(region, place) : [];
  });
}

function fill(region: Region, box: Box): Tile[] {
  const inside = {
    x: box.x + FRAME,
    y: box.y + HEADING,
    width: box.width - 2 * FRAME,
    height: box.height - HEADING - FRAME,
  };
  const isLarge = box.width >= SMALLEST_GROUP.width && box.height >= SMALLEST_GROUP.height;
  const parts = isLarge ? partsOf(region, inside) : [];
  const group = parts.length > 0 && fits(parts, inside);
  return [{ ...box, region, group }, ...(group ? divide(parts, inside) : [])];
}

/** Where a file's functions do not all fit, those that are no hotspots become one tile. */
function partsOf(region: Region, box: Box): Region[] {
  const parts = region.children();
  const calm = parts.filter(({ verdict }) => !verdict);
  const [first] = calm;
  if (region.kind !== 'file' || !first || calm.length < 2 || fits(parts, box)) return parts;
  const rest: Region = {
    ...first,
    kind: 'rest',
    name: counted(calm.length, 'other function'),
    lines: sumOver(calm, ({ lines }) => lines),
  };
  return [...parts.filter(({ verdict }) => verdict), rest];
}

function fits(parts: readonly Region[], { width, height }: Box): boolean {
  return parts.length * ROOM_PER_TILE <= width * height;
}
