/**
 * A copy of a message whose Float64Arrays are all views of one new buffer. That buffer can be transferred at no
 * cost, while the worker keeps the arrays that it still needs.
 */
export function intoSlab<Message>(message: Message): { message: Message; buffer: ArrayBuffer } {
  const offsets = new Map<Float64Array, number>();
  let length = 0;
  mapArrays(message, (array) => {
    if (offsets.has(array)) return array;
    offsets.set(array, length);
    length += array.length;
    return array;
  });
  const slab = new Float64Array(length);
  const views = new Map<Float64Array, Float64Array>();
  for (const [array, offset] of offsets) {
    slab.set(array, offset);
    views.set(array, slab.subarray(offset, offset + array.length));
  }
  return { message: mapArrays(message, (array) => views.get(array)!) as Message, buffer: slab.buffer };
}

function mapArrays(value: unknown, replace: (array: Float64Array) => Float64Array): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Float64Array) return replace(value);
  if (Array.isArray(value)) return value.map((item) => mapArrays(item, replace));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const copy: Record<string, unknown> = {};
  for (const key in value) copy[key] = mapArrays((value as Record<string, unknown>)[key], replace);
  return copy;
}
