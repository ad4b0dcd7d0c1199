/** Keeps a card's data and clock current, for just as long as the card can be seen. */
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { DOMAIN, type FullConfig, takes } from "./config";
import { DATA_FORMAT, type Message, PROBLEMS, type Problem, type ViewData } from "./data";
import type { Connection, Hass, Unsubscribe } from "./hass";

const TICK_MS = 10_000;
/** How long the last picture stays up while a place reloads. */
const KEEP_DATA_MS = 4000;
/** If this device's clock jumps by more than this, the card asks for the server's time again. */
const MAX_DRIFT_MS = 5000;
/**
 * The errors of a server that is not of this card's version. Releases before 1.3 refuse the
 * `data_format` in the request as an unknown field.
 */
const VERSION_ERRORS = ["other_version", "invalid_format"];

type Host = ReactiveControllerHost & { hass?: Hass; config?: FullConfig; isConnected: boolean };

/** One request to the server. A reply counts only while its attempt is still the current one. */
interface Attempt {
  /** Home Assistant's configuration at the time, which changes whenever an integration loads. */
  serverConfig: Hass["config"];
  error?: string;
  unsubscribe?: Unsubscribe;
}

export class Feed implements ReactiveController {
  /** The latest good data. */
  data?: ViewData;

  private status?: Problem | "other_version";
  private request = "";
  private connection?: Connection;
  private attempt?: Attempt;
  /** The server's time when the data came, and this device's two clocks at that moment. */
  private clock = { server: 0, wall: 0, steady: 0 };
  private ticker?: number;
  private dropTimer?: number;

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  /** The time on Home Assistant's clock, which is the one that automations follow. */
  get now(): number {
    return this.clock.server + (Date.now() - this.clock.wall) / 1000;
  }

  /** Why there is no data, if that is known yet. */
  get problem(): Problem | "other_version" | "starting" | "failed" | undefined {
    const error = this.attempt?.error;
    if (error && VERSION_ERRORS.includes(error)) return "other_version";
    if (error && error !== "unknown_command") return "failed";
    const starting = this.host.hass?.config.state !== "RUNNING";
    if (starting && (error || this.status === "not_loaded")) return "starting";
    // Without a place, Home Assistant does not load the integration at all.
    return error ? "no_place" : this.status;
  }

  /** Drops data that the card could not draw, until the server sends others. */
  rejectData(): void {
    this.data = undefined;
    this.status = "other_version";
  }

  hostConnected(): void {
    document.addEventListener("visibilitychange", this.refresh);
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    document.removeEventListener("visibilitychange", this.refresh);
    this.stop();
  }

  hostUpdate(): void {
    const { hass, config, isConnected } = this.host;
    if (!hass || !config) return;

    const message = {
      type: `${DOMAIN}/subscribe`,
      data_format: DATA_FORMAT,
      view: config.view === "compact" ? "day" : config.view,
      automations: (config.automations && takes(config.view, "automations")) || undefined,
      device_id: config.device_id || undefined,
    };
    if (this.request !== JSON.stringify(message)) {
      this.request = JSON.stringify(message);
      this.data = this.status = undefined;
      this.stop();
    }
    if (!isConnected) return;
    const mayWorkNow =
      this.attempt?.error &&
      this.attempt.serverConfig !== hass.config &&
      hass.config.components.includes(DOMAIN);
    if (mayWorkNow || this.connection !== hass.connection) this.stop();

    // A card that opens in a background tab is filled in when the tab is shown.
    if (document.hidden) return;
    if (!this.connection) this.watch(hass.connection);
    if (!this.attempt && hass.connection.connected) this.subscribe(hass, message);
  }

  private watch(connection: Connection): void {
    this.connection = connection;
    connection.addEventListener("ready", this.reconnected);
    connection.addEventListener("disconnected", this.disconnected);
    this.ticker = window.setInterval(this.tick, TICK_MS);
  }

  private async subscribe(hass: Hass, message: object): Promise<void> {
    const attempt: Attempt = { serverConfig: hass.config };
    this.attempt = attempt;
    try {
      // The connection's own resubscription gives up if the integration has not loaded yet.
      attempt.unsubscribe = await hass.connection.subscribeMessage<Message>(
        (event) => attempt === this.attempt && this.receive(event),
        message,
        { resubscribe: false },
      );
      if (attempt !== this.attempt) release(attempt);
    } catch (error) {
      attempt.error = (error as { code?: string } | undefined)?.code ?? "failed";
      if (attempt === this.attempt) this.dropDataSoon();
    }
  }

  private receive(message: Message): void {
    if (message.status === "ok") {
      this.cancelDrop();
      this.data = message;
      this.status = undefined;
      this.clock = { server: message.now, wall: Date.now(), steady: performance.now() };
    } else {
      this.status = PROBLEMS.includes(message.status) ? message.status : "other_version";
      if (message.status === "not_loaded") this.dropDataSoon();
      else this.data = undefined;
    }
    this.host.requestUpdate();
  }

  private dropDataSoon(): void {
    this.dropTimer ??= window.setTimeout(() => {
      this.data = this.dropTimer = undefined;
      this.host.requestUpdate();
    }, KEEP_DATA_MS);
    this.host.requestUpdate();
  }

  private cancelDrop(): void {
    clearTimeout(this.dropTimer);
    this.dropTimer = undefined;
  }

  private stop(): void {
    this.connection?.removeEventListener("ready", this.reconnected);
    this.connection?.removeEventListener("disconnected", this.disconnected);
    clearInterval(this.ticker);
    this.cancelDrop();
    if (this.attempt) release(this.attempt);
    this.connection = this.attempt = undefined;
  }

  private readonly refresh = (): void => {
    this.stop();
    this.host.requestUpdate();
  };

  /** Forgets the subscription without ending it, since a new socket may reuse its id. */
  private readonly disconnected = (): void => {
    this.attempt = undefined;
  };

  private readonly reconnected = (): void => this.host.requestUpdate();

  private readonly tick = (): void => {
    const { wall, steady } = this.clock;
    // The two clocks part when this device has slept or had its time corrected.
    const drift = Math.abs(Date.now() - wall - (performance.now() - steady));
    if (this.data && this.attempt && drift > MAX_DRIFT_MS) this.refresh();
    else this.host.requestUpdate();
  };
}

function release(attempt: Attempt): void {
  // This fails only if the socket closes first, which ends the subscription as well.
  attempt.unsubscribe?.().catch(() => undefined);
}
