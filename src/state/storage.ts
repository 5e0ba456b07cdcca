import * as v from 'valibot';

/** The version is in the key, so a later format can read this one and an earlier release never sees the later. */
const PREFIX = 'centralpath.v1.';
/** Serves this visit where storage is full or forbidden. */
const unsaved = new Map<string, string>();

export function load<Value>(key: string, schema: v.GenericSchema<unknown, Value>): Value | null {
  try {
    return v.parse(schema, JSON.parse(unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? ''));
  } catch {
    return null;
  }
}

/** False if the value will not outlive the page. */
export function save(key: string, value: unknown): boolean {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(PREFIX + key, text);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, text);
    return false;
  }
}
