// AssemblyScript, compiled to WebAssembly by the build. `Kernels` in ./kernels.ts says what each export does.
// Addresses are in bytes, and each v128 holds two numbers.

const OVERLAPS = memory.data(32, 16);

function multiplyAdd(sum: v128, left: v128, right: v128): v128 {
  return f64x2.add(sum, f64x2.mul(left, right));
}

/** Adds the first `count` numbers of the pair to those at the address. */
function addPair(at: usize, pair: v128, count: i32): void {
  if (count > 1) v128.store(at, f64x2.add(v128.load(at), pair));
  else if (count > 0) store<f64>(at, load<f64>(at) + f64x2.extract_lane(pair, 0));
}

/** Adds the sum of each pair to the two numbers at the address. */
function addTotals(at: usize, first: v128, second: v128, count: i32): void {
  addPair(at, f64x2.add(f64x2.shuffle(first, second, 0, 2), f64x2.shuffle(first, second, 1, 3)), count);
}

export function addMultiple(sum: usize, factor: f64, source: usize, length: i32): void {
  const both = f64x2.splat(factor);
  const end = (<usize>(length >> 1)) << 4;
  for (let i: usize = 0; i < end; i += 16)
    v128.store(sum + i, multiplyAdd(v128.load(sum + i), both, v128.load(source + i)));
  if (length & 1) store<f64>(sum + end, load<f64>(sum + end) + factor * load<f64>(source + end));
}

// Both products take four columns at a time, so that one pass over the long vector serves all four.

export function addTimes(sum: usize, matrix: usize, rows: i32, columns: i32, x: usize): void {
  const stride = (<usize>rows) << 3;
  const end = (<usize>(rows >> 1)) << 4;
  for (; columns > 3; columns -= 4, matrix += 4 * stride, x += 32) {
    const a = v128.load64_splat(x);
    const b = v128.load64_splat(x, 8);
    const c = v128.load64_splat(x, 16);
    const d = v128.load64_splat(x, 24);
    for (let i: usize = 0; i < stride; i += 16) {
      const p = matrix + i;
      const near = multiplyAdd(f64x2.mul(a, v128.load(p)), b, v128.load(p + stride));
      const far = multiplyAdd(f64x2.mul(c, v128.load(p + 2 * stride)), d, v128.load(p + 3 * stride));
      addPair(sum + i, f64x2.add(near, far), i < end ? 2 : 1);
    }
  }
  for (; columns > 0; columns--, matrix += stride, x += 8) addMultiple(sum, load<f64>(x), matrix, rows);
}

/** Adds the products of x with up to four columns. With fewer, the first stands in for those missing. */
function addDots(sum: usize, first: usize, stride: usize, count: i32, x: usize, length: i32): void {
  const second = count > 1 ? first + stride : first;
  const third = count > 2 ? second + stride : first;
  const fourth = count > 3 ? third + stride : first;
  const end = (<usize>(length >> 1)) << 4;
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let i: usize = 0; i < end; i += 16) {
    const pair = v128.load(x + i);
    a = multiplyAdd(a, pair, v128.load(first + i));
    b = multiplyAdd(b, pair, v128.load(second + i));
    c = multiplyAdd(c, pair, v128.load(third + i));
    d = multiplyAdd(d, pair, v128.load(fourth + i));
  }
  if (length & 1) {
    const last = v128.load64_zero(x + end);
    a = multiplyAdd(a, last, v128.load64_zero(first + end));
    b = multiplyAdd(b, last, v128.load64_zero(second + end));
    c = multiplyAdd(c, last, v128.load64_zero(third + end));
    d = multiplyAdd(d, last, v128.load64_zero(fourth + end));
  }
  addTotals(sum, a, b, count);
  addTotals(sum + 16, c, d, count - 2);
}

export function addTransposeTimes(sum: usize, matrix: usize, rows: i32, columns: i32, x: usize): void {
  const stride = (<usize>rows) << 3;
  for (; columns > 0; columns -= 4, matrix += 4 * stride, sum += 32)
    addDots(sum, matrix, stride, columns, x, rows);
}

/** Four sums let the processor overlap the additions. */
export function dot(left: usize, right: usize, length: i32): f64 {
  const end = (<usize>(length >> 3)) << 6;
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let i: usize = 0; i < end; i += 64) {
    a = multiplyAdd(a, v128.load(left + i), v128.load(right + i));
    b = multiplyAdd(b, v128.load(left + i, 16), v128.load(right + i, 16));
    c = multiplyAdd(c, v128.load(left + i, 32), v128.load(right + i, 32));
    d = multiplyAdd(d, v128.load(left + i, 48), v128.load(right + i, 48));
  }
  a = f64x2.add(f64x2.add(a, b), f64x2.add(c, d));
  let sum = f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
  for (let i = end; i < (<usize>length) << 3; i += 8) sum += load<f64>(left + i) * load<f64>(right + i);
  return sum;
}

export function reflect(target: usize, rows: i32, columns: i32, v: usize, length: i32): void {
  if (columns === 1 && length >= 64) return addMultiple(target, -dot(v, target, length), v, length);
  const stride = (<usize>rows) << 3;
  for (; columns > 0; columns -= 4, target += 4 * stride) {
    v128.store(OVERLAPS, f64x2.splat(0));
    v128.store(OVERLAPS + 16, f64x2.splat(0));
    addDots(OVERLAPS, target, stride, columns, v, length);
    for (let j: usize = 0; j < <usize>min(columns, 4); j++)
      addMultiple(target + j * stride, -load<f64>(OVERLAPS + 8 * j), v, length);
  }
}

function addFour(at: usize, near: v128, far: v128, count: i32): void {
  addPair(at, near, count);
  addPair(at + 16, far, count - 2);
}

/** Whether fewer than a quarter of the entries are non-zero. Strides are in bytes. */
function isSparse(matrix: usize, stride: usize, step: usize, rows: i32, columns: i32): bool {
  for (let left = (rows * columns) >> 2; rows > 0; rows--, matrix += stride) {
    for (let k: usize = 0; k < <usize>columns; k++) left -= <i32>(load<f64>(matrix + k * step) !== 0);
    if (left <= 0) return false;
  }
  return true;
}

/** In tiles of 4 × 4 that stay in registers. A tile over the edge is computed whole, and stored in part. */
export function addProduct(
  sum: usize,
  sumStride: usize,
  left: usize,
  leftStride: usize,
  leftStep: usize,
  right: usize,
  rightStride: usize,
  rows: i32,
  columns: i32,
  inner: i32,
): void {
  sumStride <<= 3;
  leftStride <<= 3;
  leftStep <<= 3;
  rightStride <<= 3;
  if (columns >= 24 && inner >= 24 && isSparse(left, leftStride, leftStep, rows, inner)) {
    for (; rows > 0; rows--, left += leftStride, sum += sumStride) {
      for (let k: usize = 0; k < <usize>inner; k++) {
        const entry = load<f64>(left + k * leftStep);
        if (entry !== 0) addMultiple(sum, entry, right + k * rightStride, columns);
      }
    }
  }
  for (; rows > 0; rows -= 4, left += 4 * leftStride, sum += 4 * sumStride) {
    const second = rows > 1 ? leftStride : 0;
    const third = rows > 2 ? 2 * leftStride : 0;
    const fourth = rows > 3 ? 3 * leftStride : 0;
    const end = left + <usize>inner * leftStep;
    for (let j = 0; j < columns; j += 4) {
      const column = (<usize>j) << 3;
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      let e = a;
      let f = a;
      let g = a;
      let h = a;
      for (let l = left, r = right + column; l < end; l += leftStep, r += rightStride) {
        const near = v128.load(r);
        const far = v128.load(r, 16);
        let factor = v128.load64_splat(l);
        a = multiplyAdd(a, factor, near);
        b = multiplyAdd(b, factor, far);
        factor = v128.load64_splat(l + second);
        c = multiplyAdd(c, factor, near);
        d = multiplyAdd(d, factor, far);
        factor = v128.load64_splat(l + third);
        e = multiplyAdd(e, factor, near);
        f = multiplyAdd(f, factor, far);
        factor = v128.load64_splat(l + fourth);
        g = multiplyAdd(g, factor, near);
        h = multiplyAdd(h, factor, far);
      }
      const at = sum + column;
      addFour(at, a, b, columns - j);
      if (rows > 1) addFour(at + sumStride, c, d, columns - j);
      if (rows > 2) addFour(at + 2 * sumStride, e, f, columns - j);
      if (rows > 3) addFour(at + 3 * sumStride, g, h, columns - j);
    }
  }
}

function subtractTotals(at: usize, first: v128, second: v128, count: i32): void {
  addTotals(at, f64x2.neg(first), f64x2.neg(second), count);
}

/** In tiles of 2 × 4 products. Where a tile has rows to spare, the first stands in for them. */
export function subtractDots(
  sum: usize,
  sumStride: usize,
  left: usize,
  leftStride: usize,
  right: usize,
  rightStride: usize,
  rows: i32,
  columns: i32,
  length: i32,
): void {
  sumStride <<= 3;
  leftStride <<= 3;
  rightStride <<= 3;
  const end = (<usize>(length >> 1)) << 4;
  for (let j = 0; j < columns; j += 4, right += 4 * rightStride) {
    const second = columns - j > 1 ? right + rightStride : right;
    const third = columns - j > 2 ? second + rightStride : right;
    const fourth = columns - j > 3 ? third + rightStride : right;
    for (let i = 0, upper = left; i < rows; i += 2, upper += 2 * leftStride) {
      const lower = rows - i > 1 ? upper + leftStride : upper;
      // An odd last number goes first, so that the loop has only pairs.
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      let e = a;
      let f = a;
      let g = a;
      let h = a;
      if (length & 1) {
        const above = v128.load64_zero(upper + end);
        const below = v128.load64_zero(lower + end);
        a = f64x2.mul(above, v128.load64_zero(right + end));
        b = f64x2.mul(above, v128.load64_zero(second + end));
        c = f64x2.mul(above, v128.load64_zero(third + end));
        d = f64x2.mul(above, v128.load64_zero(fourth + end));
        e = f64x2.mul(below, v128.load64_zero(right + end));
        f = f64x2.mul(below, v128.load64_zero(second + end));
        g = f64x2.mul(below, v128.load64_zero(third + end));
        h = f64x2.mul(below, v128.load64_zero(fourth + end));
      }
      for (let k: usize = 0; k < end; k += 16) {
        const p = v128.load(upper + k);
        const q = v128.load(lower + k);
        let pair = v128.load(right + k);
        a = multiplyAdd(a, p, pair);
        e = multiplyAdd(e, q, pair);
        pair = v128.load(second + k);
        b = multiplyAdd(b, p, pair);
        f = multiplyAdd(f, q, pair);
        pair = v128.load(third + k);
        c = multiplyAdd(c, p, pair);
        g = multiplyAdd(g, q, pair);
        pair = v128.load(fourth + k);
        d = multiplyAdd(d, p, pair);
        h = multiplyAdd(h, q, pair);
      }
      const at = sum + <usize>i * sumStride + ((<usize>j) << 3);
      subtractTotals(at, a, b, columns - j);
      subtractTotals(at + 16, c, d, columns - j - 2);
      if (rows - i === 1) continue;
      subtractTotals(at + sumStride, e, f, columns - j);
      subtractTotals(at + sumStride + 16, g, h, columns - j - 2);
    }
  }
}

export function addTranspose(matrix: usize, size: i32, factor: f64): void {
  const stride = (<usize>size) << 3;
  for (let i: usize = 0; i < <usize>size; i++) {
    for (let j: usize = 0; j <= i; j++) {
      const lower = matrix + i * stride + 8 * j;
      const upper = matrix + j * stride + 8 * i;
      const value = factor * (load<f64>(lower) + load<f64>(upper));
      store<f64>(lower, value);
      store<f64>(upper, value);
    }
  }
}

export function addSparseDots(
  sum: usize,
  targets: usize,
  starts: usize,
  count: i32,
  places: usize,
  values: usize,
  x: usize,
): void {
  for (; count > 0; count--, targets += 4, starts += 4) {
    let even = 0.0;
    let odd = 0.0;
    let e = <usize>load<i32>(starts);
    const end = <usize>load<i32>(starts, 4);
    for (; e + 1 < end; e += 2) {
      even += load<f64>(values + 8 * e) * load<f64>(x + 8 * load<u32>(places + 4 * e));
      odd += load<f64>(values + 8 * e, 8) * load<f64>(x + 8 * load<u32>(places + 4 * e, 4));
    }
    if (e < end) even += load<f64>(values + 8 * e) * load<f64>(x + 8 * load<u32>(places + 4 * e));
    const at = sum + 8 * load<u32>(targets);
    store<f64>(at, load<f64>(at) + (even + odd));
  }
}

export function addPairProducts(
  sum: usize,
  targets: usize,
  starts: usize,
  count: i32,
  rows: usize,
  columns: usize,
  values: usize,
  P: usize,
  Q: usize,
  a: usize,
  b: usize,
  factor: f64,
): void {
  const pa = P + 8 * a;
  const pb = P + 8 * b;
  const qa = Q + 8 * a;
  const qb = Q + 8 * b;
  for (let e = <usize>load<i32>(starts); count > 0; count--, targets += 4, starts += 4) {
    let total = 0.0;
    for (const end = <usize>load<i32>(starts, 4); e < end; e++) {
      const c = 8 * load<u32>(rows + 4 * e);
      const d = 8 * load<u32>(columns + 4 * e);
      const first = load<f64>(pa + c) * load<f64>(qb + d) + load<f64>(pa + d) * load<f64>(qb + c);
      total +=
        load<f64>(values + 8 * e) *
        (first + load<f64>(pb + c) * load<f64>(qa + d) + load<f64>(pb + d) * load<f64>(qa + c));
    }
    const at = sum + 8 * load<u32>(targets);
    store<f64>(at, load<f64>(at) + factor * total);
  }
}
