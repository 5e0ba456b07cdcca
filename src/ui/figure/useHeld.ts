import { useState } from 'react';
import { useInteraction } from './interaction';

/** `value`, except that while `isHeld` it stays what it was when the hold began. */
export function useHeldWhile<Value>(value: Value, isHeld: boolean): Value {
  const [held, setHeld] = useState<{ value: Value } | null>(null);
  if (isHeld !== (held !== null)) setHeld(isHeld ? { value } : null);
  return isHeld && held ? held.value : value;
}

/** Keeps axes still while a control is dragged, so that it is the curves that move. */
export function useHeld<Value>(value: Value): Value {
  return useHeldWhile(value, useInteraction().isDragging);
}
