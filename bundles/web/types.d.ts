// What the console reads of the REST API, and its own shared shapes.

declare const SwaggerUIBundle: (options: object) => void;

interface NetworkNode {
  id: string;
  name?: string;
  grid: "fixed" | "flex";
  lon?: number;
  lat?: number;
  device?: { driver: string };
}

interface Network {
  name: string;
  lightpaths: string;
  nodes: NetworkNode[];
  links: { id: string; from: string; to: string; srlgs?: string[] }[];
}

interface Band {
  lowerMHz: number;
  upperMHz: number;
}

interface SlotRange {
  firstSlot: number;
  slots: number;
}

interface Holding extends Band, SlotRange {
  intent: string;
  from: string;
  windowSlots: number;
  narrow: boolean;
}

interface Link {
  id: string;
  from: string;
  to: string;
  km: number;
  slots: number;
  up: boolean;
  cause?: "los" | "operator";
  utilisation: number;
  reserved: SlotRange[];
  held: Holding[];
  gsnrDb?: number;
  srlgs?: string[];
}

interface Alarm {
  device: string;
  link: string;
  cause: "pending" | "cut" | "dark";
  detail: string;
}

interface Quality {
  gsnrDb?: number;
  marginDb?: number;
}

interface Segment extends Quality {
  format: string;
  withinReach: boolean;
  gsnrAlongDb?: number[];
  links: (Band & { id: string; slots: number })[];
}

interface Lightpath {
  nodes: string[];
  km: number;
  regenerators: string[];
  conversions: string[];
  segments: Segment[];
  carriers: { node: string; transceiver?: string; port?: string; centreMHz: number }[];
}

interface Paths {
  lightpath?: Lightpath;
  backup?: Lightpath;
  home?: Lightpath;
  moves?: { intent: string; to: Lightpath; hitless: boolean }[];
}

interface Intent extends Paths {
  key: string;
  source: string;
  destination: string;
  gbps: number;
  widthGHz?: number;
  state: string;
  signal: string;
  protection?: string;
  pinned?: boolean;
  revert?: boolean;
  via?: Record<string, string[]>;
  avoid?: Record<string, string[]>;
  detail?: string;
}

interface Candidate extends Quality {
  nodes: string[];
  links: string[];
  km: number;
  formats: string[];
  verdict: "chosen" | "outranked" | "no-spectrum" | "out-of-reach" | "no-transceiver";
  why: string;
}

interface PathReport extends Paths {
  policy: string;
  reason?: "no-route" | "out-of-reach" | "no-spectrum" | "no-transceiver" | "refused";
  candidates: Candidate[];
}

interface Device {
  grid: string;
  driver: string;
  connection: string;
  error?: string;
  mediaChannels?: (Band & { in: string; out: string; intent?: string })[];
  transceivers?: {
    id: string;
    enabled?: boolean;
    centreMHz?: number;
    linkState?: string;
    inputPowerDbm?: number;
    esnrDb?: number;
    preFecBer?: number;
    error?: string;
  }[];
}

interface Transceiver {
  node: string;
  id: string;
  intent?: string;
}

interface Activity {
  time: string;
  what: string;
  link?: string;
  effects: { effect: string; count: number; intents: { key: string; detail?: string }[] }[];
}

interface Finding {
  kind: string;
  device?: string;
  link?: string;
  intent?: string;
  detail: string;
}

interface Emulation {
  id: string;
  state: string;
  decided: number;
  error?: string;
  result?: {
    requests: number;
    bbr: number;
    blocking: number;
    meanHops?: number;
    blockingByRate: Record<string, number>;
  };
}

interface State {
  mayChange: boolean;
  network: Network;
  rates: number[];
  links: Link[];
  alarms: Alarm[];
  intents: Map<string, Intent>;
  emulation?: Emulation;
  news?: string[];
  tab: string;
  byNoise?: boolean;
  /** The ids of what the user has chosen. */
  intent?: string;
  link?: string;
  srlg?: string;
  device?: string;
  ends?: string[];
  preview?: PathReport;
  /** The links of the candidate under the pointer. */
  pointedAt?: string[];
}

/** A node on the map's plane. */
interface Place {
  node: NetworkNode;
  x: number;
  y: number;
}

/** One spectrum of a link. */
interface Row {
  link: Link;
  from?: string;
  label: string;
  held: Holding[];
}

/** The spectrum view's rows, and the part of them in view, in pixels. */
interface Sheet {
  rows: Row[];
  rowHeight: number;
  slots: number;
  slotWidth: number;
  width: number;
  height: number;
  left: number;
  top: number;
}

/** Fills some slots of one row. */
type Bar = (fill: string | CanvasPattern, firstSlot: number, slots: number, gap?: number) => void;
