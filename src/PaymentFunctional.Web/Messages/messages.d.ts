// The script's side of the C# records in this folder.

export interface Choices {
  view: string;
  files: Record<string, { id: number; name: string; size: number }>;
  columns: Record<string, Record<string, string>>;
  values: Record<string, string>;
  wanted: string | null;
}

export interface Question {
  name: string;
  label: string;
  hint: string;
  panel: 'Levers' | 'Missing' | 'Reading';
  origin: 'Default' | 'File' | 'Guess' | 'User';
  value: string;
  placeholder: string;
  slider: { min: number; max: number; step: number; inPercent: boolean } | null;
  position: number | null;
  choices: string[];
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
}

export interface Sheet {
  slot: { name: string; title: string; hint: string };
  fileName: string | null;
  columns: Column[];
  meanings: { name: string; description: string }[];
  needs: Need[];
}

export interface Reply {
  sheets: Sheet[];
  questions: Question[];
  report: string | null;
  caution: string | null;
  remarks: string[];
  hasBadRows: boolean;
  errors: string[];
  offers: { name: string; label: string }[];
  saved: { name: string; bytes: string } | null;
}

/** The address in memory of each of the runtime's files, by its name. */
export type Runtime = Record<string, string>;

declare global {
  /** From tables.js: adds searching and sorting to a report's table. */
  function enliven(table: Element): void;
}
