// The script's side of the C# records in this folder.

export interface Upload {
  id: number;
  name: string;
  size: number;
  file: File;
}

export interface ColumnChoices {
  headings: string[];
  chosen: Record<string, string>;
}

export interface Choices {
  view: string;
  step: string;
  files: Record<string, Upload[]>;
  columns: Record<string, ColumnChoices>;
  values: Record<string, string>;
  wanted: string | null;
  settings: Upload | null;
}

export interface Adopted {
  values: Record<string, string | null>;
  columns: Record<string, ColumnChoices>;
  note: string;
}

export interface Question {
  name: string;
  label: string;
  hint: string;
  panel: 'Levers' | 'Missing' | 'Reading' | 'Trial' | 'Prices';
  origin: 'Default' | 'File' | 'Guess' | 'User';
  value: string;
  placeholder: string;
  slider: { min: number; max: number; step: number; inPercent: boolean; endsInNone: boolean } | null;
  position: number | null;
  choices: string[];
  isPinned: boolean;
  range: { low: string; high: string; isGuess: boolean } | null;
}

export interface Column {
  heading: string;
  fields: string[];
  firstCells: string[];
}

export interface Need {
  field: string;
  text: string;
  none: string | null;
  likely: string | null;
  otherwise: string;
}

export interface Sheet {
  slot: { name: string; title: string; hint: string; takesSeveral: boolean };
  fileNames: string[];
  chosen: Record<string, string>;
  errors: string[];
  columns: Column[];
  meanings: { name: string; description: string }[];
  needs: Need[];
}

export interface Reply {
  sheets: Sheet[];
  questions: Question[];
  report: string | null;
  cautions: string[];
  findings: string[];
  priceChanges: string | null;
  marked: string[];
  remarks: string[];
  hasBadRows: boolean;
  errors: string[];
  offers: { name: string; label: string; isThePriceFile: boolean }[];
  saved: { name: string; bytes: string } | null;
  adopted: Adopted | null;
}

/** The address in memory of each of the runtime's files, by its name. */
export type Runtime = Record<string, string>;

declare global {
  /** From tables.js: adds searching and sorting to a report's table. */
  function enliven(table: Element): void;
}
