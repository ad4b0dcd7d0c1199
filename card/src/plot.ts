/** The box that a chart is drawn in: its size, and a cursor moved by pointer or keyboard. */
import {
  html,
  type ReactiveController,
  type ReactiveControllerHost,
  type TemplateResult,
} from "lit";
import { ref } from "lit/directives/ref.js";
import { clamp } from "./numbers";

/** What the cursor runs along. */
export interface Slider {
  label: string;
  min: number;
  max: number;
  /** Where the cursor is, or where it would start. */
  value: number;
  text: string;
  /** How far the pointer, an arrow key and a page key move it. */
  steps: [pointer: number, arrow: number, page: number];
  /** The value at a point, unless values run evenly from the left edge to the right. */
  at?: (x: number, y: number) => number;
}

export class Plot implements ReactiveController {
  width = 0;
  height = 0;
  cursor?: number;

  private element?: Element;
  private readonly observer = new ResizeObserver(([entry]) => {
    this.width = entry?.contentRect.width ?? 0;
    this.height = entry?.contentRect.height ?? 0;
    this.host.requestUpdate();
  });

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.cursor = undefined;
  }

  /** Renders the box, and the chart in it once its size is known. */
  render(slider: Slider, chart: () => TemplateResult): TemplateResult {
    const point = (event: PointerEvent): void => this.point(event, slider);
    return html`<div
      class="plot"
      role="slider"
      tabindex="0"
      aria-label=${slider.label}
      aria-valuemin=${slider.min}
      aria-valuemax=${slider.max}
      aria-valuenow=${slider.value}
      aria-valuetext=${slider.text}
      @pointerdown=${point}
      @pointermove=${point}
      @pointerleave=${this.leave}
      @pointercancel=${this.clear}
      @blur=${this.clear}
      @keydown=${(event: KeyboardEvent) => this.press(event, slider)}
      ${this.measure()}
    >${this.width && this.height ? chart() : ""}</div>`;
  }

  /** Makes an element the one whose size this is. */
  measure(): unknown {
    return ref(this.observe);
  }

  /** Lit calls this without an element when the card leaves the page. */
  private readonly observe = (element?: Element): void => {
    this.observer.disconnect();
    this.element = element;
    if (element) this.observer.observe(element);
  };

  private point(event: PointerEvent, { min, max, steps: [step], at }: Slider): void {
    if (!(this.element instanceof HTMLElement)) return;
    const { left, top, width } = this.element.getBoundingClientRect();
    const x = event.clientX - left;
    const value = at?.(x, event.clientY - top) ?? min + (x / width) * (max - min);
    this.move(clamp(Math.round(value / step) * step, min, max));
    // With the focus here, a touch anywhere else clears the cursor.
    if (event.pointerType === "touch") this.element.focus({ preventScroll: true });
  }

  private press(event: KeyboardEvent, { min, max, value, steps: [, arrow, page] }: Slider): void {
    const forward = (Math.floor(value / arrow) + 1) * arrow;
    const back = (Math.ceil(value / arrow) - 1) * arrow;
    const targets: Record<string, number> = {
      ArrowRight: forward,
      ArrowUp: forward,
      ArrowLeft: back,
      ArrowDown: back,
      PageUp: value + page,
      PageDown: value - page,
      Home: min,
      End: max,
    };
    const target = targets[event.key];
    if (event.key === "Escape") this.clear();
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.move(clamp(target, min, max));
  }

  /** A finger hides what it points at, so its cursor stays when it lifts. */
  private readonly leave = (event: PointerEvent): void => {
    if (event.pointerType !== "touch") this.clear();
  };

  private readonly clear = (): void => this.move(undefined);

  private move(cursor?: number): void {
    this.cursor = cursor;
    this.host.requestUpdate();
  }
}
