/** [latitude, longitude]. Longitudes run on past 180 where the map spans the antimeridian. */
type Position = [number, number];

/** Latitudes and longitudes in turn, in hundred-thousandths of a degree, each less the one before. */
type Packed = number[];

interface Gate {
  from: Position;
  to: Position;
  /** As written, where the waterway has a depth for each gate. */
  depth?: string | null;
}

/** A zone's end follows the centreline: it is the nearest point to a position, or one of the waterway's ends. */
type ZoneEnd = Position | 'start' | 'end';

interface Zone {
  name: string;
  ends: [ZoneEnd, ZoneEnd];
  /** A key that names it, so that it must keep its name. */
  usedBy?: string | null;
}

interface Route {
  name: string;
  points: Position[];
  tripsPerDay: number;
  isInherited?: boolean;
}

/** Everything that the user can change. It is replaced, never altered, so that undoing is only going back. */
interface Drawing {
  name: string;
  directions: [string, string];
  timeZone: string;
  slices: number | null;
  gates: Gate[];
  zones: Zone[];
  routes: Route[];
}

/** What DrawPage.cs writes into the page. */
interface PageData {
  drawing: Drawing;
  /** Each key of the waterway that was opened, as lines of YAML. */
  keys: Record<string, string>;
  /** The one that was opened, and the keys that the command line added to its waterway. */
  scenario: { path: string; name: string; addedKeys: string[] } | null;
  /** The made-up classes and traffic of a scenario that extends none. */
  starter: string;
  limits: { gates: number; slices: number; routePoints: number };
  view: [Position, Position] | null;
  ground: { fill: string; edge: string; rings: Packed[] }[];
  /** Each trip's pieces, and the share of all trips that they are. */
  traffic: { trips: Packed[][]; share: number };
  heat: string[];
  notes: string[];
}
