/** The parts of Home Assistant's frontend that the card relies on. */

export type Unsubscribe = () => Promise<void>;

export interface Connection {
  readonly connected: boolean;
  subscribeMessage<T>(
    callback: (event: T) => void,
    message: object,
    options: { resubscribe: boolean },
  ): Promise<Unsubscribe>;
  addEventListener(type: "ready" | "disconnected", listener: () => void): void;
  removeEventListener(type: "ready" | "disconnected", listener: () => void): void;
}

export interface Locale {
  language: string;
  number_format: string;
  time_format: "language" | "system" | "12" | "24";
  time_zone: "local" | "server";
}

export interface EntityState {
  state: string;
}

export interface Hass {
  config: { components: string[]; state: string; time_zone: string };
  connection: Connection;
  devices: Record<string, { model_id: string | null }>;
  entities: Record<string, { platform?: string; device_id?: string }>;
  formatEntityState(entity: EntityState): string;
  language: string;
  loadBackendTranslation?(category: string, integration: string): Promise<unknown>;
  locale: Locale;
  /** Only the entities that the user may read. */
  states: Record<string, EntityState>;
  themes: { darkMode: boolean };
  user?: { is_admin: boolean };
}

/** Sends one of the frontend's events up through the shadow roots. */
export function fire(source: EventTarget, type: string, detail: object): void {
  source.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
