// What a room's screen tells a phone: game/internal/view/audience/phones/view.go.

interface View {
  show: "lobby" | "late" | "speak" | "said" | "listen" | "picked" | "reveal" | "over" | "look" | "vote" | "answer";
  lang: string;
  me: Person;
  turn: number;
  round: number;
  rounds: number;
  score: number;
  rank?: number;
  ranked?: number;
  /** Seconds left, and in all. */
  left: number;
  span: number;
  paused: boolean;

  things: Thing[];
  partner: Person;
  says: Chat;
  hears: Chat;
  pieces: Piece[];
  twist?: "goat" | "rush" | "final";
  /** The part of the phrase that the goat has. */
  eaten?: [start: number, end: number];
  /** How the words that this phone coined did in the last round. */
  trend?: { word: string; copiers: number; points: number };

  question: string;
  options: Choice[];
  vote: number;
  answer: number;
}

interface Person {
  name: string;
  face: Layer[];
}

type Layer = [art: string, tint: number, x: number, y: number, width: number, height: number, mirrored: boolean, degrees: number, pivotX: number, pivotY: number];

/** One with no points cannot be said in this round. */
type Piece = [start: number, end: number, bits: number, points: number];

interface Choice {
  label: string;
  picture?: string;
}

interface Thing extends Choice {
  phrase: string;
  common: boolean;
  /** The room's word for it, if it has one yet. */
  word: string;
}

/** What a phone may not know yet is -1 or empty. */
interface Chat {
  thing: number;
  word: string;
  bits: string;
  heard: number;
  points: number;
  inPerson: boolean;
}

type Move = (choice: number) => void;
type Content = Node | string | false | undefined;
