/** The sky's colours, which follow the Sun's elevation. */
import { svg, type TemplateResult } from "lit";
import { progress } from "../numbers";

type Palette = [
  elevation: number,
  top: number,
  middle: number,
  horizon: number,
  ridge: number,
  foothills: number,
];

/** From night to day. Each top and middle colour is dark enough for white text. */
const PALETTES: [Palette, ...Palette[]] = [
  [-18, 0x070b1f, 0x0d1433, 0x1b2650, 0x060919, 0x111838],
  [-12, 0x0a1130, 0x172254, 0x39407f, 0x0b102c, 0x1a2150],
  [-6, 0x111c4c, 0x2f3a80, 0xa5689a, 0x15183e, 0x2f3168],
  [-1, 0x1c2f70, 0x53539c, 0xf7946b, 0x24234f, 0x4b4580],
  [5, 0x214a97, 0x4a6db6, 0xfac490, 0x2b3366, 0x535c98],
  [14, 0x1759b4, 0x2f76ca, 0xa9d6f5, 0x24427a, 0x4a72b2],
];

/** The square pixels of sky for each star. */
const STAR_AREA = 750;

/** The colour that lies `share` of the way from one 0xRRGGBB to another. */
function mix(from: number, to: number, share: number): string {
  const channels = [16, 8, 0].map((shift) =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share),
  );
  return `rgb(${channels.join(" ")})`;
}

/** The custom properties that paint the sky. */
export function skyStyle(elevation: number): string {
  const index = PALETTES.filter(([at]) => at <= elevation).length;
  const lower = PALETTES[index - 1] ?? PALETTES[0];
  const upper = PALETTES[index] ?? lower;
  const share = upper === lower ? 0 : progress(elevation, lower[0], upper[0]);
  const colour = (column: 1 | 2 | 3 | 4 | 5): string => mix(lower[column], upper[column], share);
  return [
    `--sky-top: ${colour(1)}`,
    `--sky-middle: ${colour(2)}`,
    `--sky-horizon: ${colour(3)}`,
    `--ridge: ${colour(4)}`,
    `--foothills: ${colour(5)}`,
    `--starlight: ${progress(elevation, -4, -14).toFixed(2)}`,
    `--afterglow: ${(progress(elevation, -13, -2) * progress(elevation, 14, 2)).toFixed(2)}`,
  ].join("; ");
}

/** Stars for ornament, scattered the same way every time. */
export function stars(width: number, height: number): TemplateResult[] {
  let seed = 7;
  const random = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  return Array.from({ length: (width * height) / STAR_AREA }, () => {
    const [across, down, size] = [random(), random(), random()];
    return svg`<circle cx=${across * width} cy=${2 + down * height} r=${0.5 + 0.65 * size ** 3}
      opacity=${(1 - down ** 2) * (0.25 + 0.7 * size)} />`;
  });
}
