/** Where a direction and an elevation lie in the sky view: once round the compass, left to right. */
import type { SkyData } from "../data";
import { clamp, squeeze, wrap } from "../numbers";
import type { Projection } from "../scene/drawing";
import { sunAt } from "../today";

/** In pixels: room for the hours over the path, for the Sun's way by night, and for its ring. */
const MARGIN_TOP = 26;
const GROUND = 44;
const MARGIN_BOTTOM = 10;
/** The picture reaches at least this elevation. */
const MIN_HEIGHT = 35;

export interface Panorama extends Projection {
  /** The elevations that get a line. */
  levels: number[];
  x(azimuth: number): number;
  y(elevation: number): number;
  /**
   * Draws a shape that may pass the right edge, and again a turn to the left. It is given the x
   * of any number of degrees clockwise from `azimuth`.
   */
  twice<T>(azimuth: number, draw: (x: (degrees: number) => number) => T): T[];
}

export function byCompass(data: SkyData, width: number, height: number): Panorama {
  // Facing the noon Sun keeps its path whole. In the tropics that is north for part of the year.
  const [, , noon] = sunAt(data.path, data.events.solar_noon.time ?? data.start);
  const behind = noon > 90 && noon < 270 ? 0 : 180;
  const drawn = [data.path, ...Object.values(data.solstices), data.terrain].flat();
  const elevations = drawn.map(([, elevation]) => elevation);
  const horizon = height - GROUND;
  const { sunrise } = data.angles;
  const perDegree = (horizon - MARGIN_TOP) / (Math.max(MIN_HEIGHT, ...elevations) - sunrise);
  const deepest = sunrise - Math.min(...data.path.map(([, elevation]) => elevation));
  const below = squeeze(deepest * perDegree, GROUND - MARGIN_BOTTOM);

  const x = (azimuth: number): number => (wrap(azimuth - behind) / 360) * width;
  const y = (elevation: number): number => {
    const rise = (elevation - sunrise) * perDegree;
    return clamp(horizon + (rise < 0 ? below(-rise) : -rise), 1, height - 1);
  };
  return {
    width,
    horizon,
    levels: [30, 60].filter((elevation) => y(elevation) >= MARGIN_TOP),
    range: [data.start, data.end],
    place: ([, elevation, azimuth]) => [x(azimuth), y(elevation)],
    x,
    y,
    twice: (azimuth, draw) =>
      [0, 360].map((turn) => draw((degrees) => x(azimuth) + ((degrees - turn) / 360) * width)),
  };
}
